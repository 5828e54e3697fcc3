import { expose } from 'comlink';

/** A stand-in for a Web Worker that serves `api` on this thread, through real messages. */
export function fakeWorker(api: object) {
  const { port1, port2 } = new MessageChannel();
  expose(api, port2);
  return Object.assign(port1, {
    terminated: false,
    terminate() {
      this.terminated = true;
      port1.close();
    },
    crash() {
      port1.dispatchEvent(Object.assign(new Event('error'), { message: 'out of memory' }));
    },
  });
}
