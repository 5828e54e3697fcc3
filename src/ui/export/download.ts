const MAX_STEM_LENGTH = 100;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that every file system takes. The extension, which may be `.layup.json`, is kept. */
export function safeFileName(fileName: string): string {
  const [extension = ''] = /(\.layup)?\.[a-z0-9]{1,5}$/i.exec(fileName) ?? [];
  const cleaned = fileName
    .slice(0, fileName.length - extension.length)
    .replace(/[\p{Cc}\p{Cf}<>:"/\\|?*\s]+/gu, ' ');
  const stem = Array.from(cleaned.trim())
    .slice(0, MAX_STEM_LENGTH)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem || 'layup'}${extension}`;
}

export function download(data: Blob, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(data);
  link.download = safeFileName(fileName);
  link.click();
  // Safari reads the address only after the user has confirmed the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
