import type { Declared, Role } from '../core/contracts/declaration';
import { localizeProse } from '../core/format';
import type { Layup } from '../core/layup';
import type { Particulars } from '../core/member/particulars';
import { APP_VERSION } from '../core/version';
import { weightAndPrice } from '../core/weight-and-price';
import { titleOf } from '../registry/matching';
import {
  DERIVED,
  enumerated,
  integer,
  label,
  StepFile,
  typed,
  type Attribute,
  type Token,
} from './step-file';

// One beam as an IFC4 file, in mm and MPa. The beam runs along x, with its top toward +z.

/** By the names of Pset_MaterialWoodBasedBeam. */
type PropertyRoles = Readonly<Record<string, Role>>;

const ANY_DIRECTION: PropertyRoles = {
  YoungModulusPerp: 'Eacross',
  YoungModulusPerpMin: 'EacrossMin',
  ShearModulus: 'G',
  ShearModulusMin: 'Gmin',
  TensileStrength: 'tension',
  TensileStrengthPerp: 'tensionAcross',
  CompStrength: 'compression',
};

const IN_PLANE: PropertyRoles = {
  YoungModulus: 'E',
  YoungModulusMin: 'Emin',
  ShearStrength: 'shear',
};

const DIRECTIONS: Readonly<Record<string, PropertyRoles>> = {
  InPlane: { BendingStrength: 'bending', ...IN_PLANE, CompStrengthPerp: 'bearing' },
  InPlaneNegative: {
    BendingStrength: 'bendingNegative',
    ...IN_PLANE,
    CompStrengthPerp: 'bearingTop',
  },
  OutOfPlane: {
    BendingStrength: 'bendingEdgewise',
    YoungModulus: 'Eedgewise',
    YoungModulusMin: 'EedgewiseMin',
    ShearStrength: 'shearEdgewise',
  },
};

/** A standard that gives no second value for these has one that holds for every face. */
const STAND_INS: Partial<Record<Role, Role>> = { bearingTop: 'bearing' };

const GUID_DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';

/** 128 random bits in IFC's 22 digits, of which the first holds two. */
function newGuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(22));
  return Array.from(bytes, (byte, index) => GUID_DIGITS[byte % (index === 0 ? 4 : 64)]).join('');
}

function addUnits(file: StepFile): Token {
  const si = (kind: string, prefix: string | null, name: string): Token =>
    file.add(
      'IfcSIUnit',
      DERIVED,
      enumerated(kind),
      prefix ? enumerated(prefix) : null,
      enumerated(name),
    );
  const derived = (kind: string, ...parts: [Token, number][]): Token => {
    const elements = parts.map(([unit, power]) =>
      file.add('IfcDerivedUnitElement', unit, integer(power)),
    );
    return file.add('IfcDerivedUnit', elements, enumerated(kind), null);
  };
  const millimeter = si('LENGTHUNIT', 'MILLI', 'METRE');
  const kilogram = si('MASSUNIT', 'KILO', 'GRAM');
  return file.add('IfcUnitAssignment', [
    millimeter,
    kilogram,
    si('PLANEANGLEUNIT', null, 'RADIAN'),
    si('PRESSUREUNIT', 'MEGA', 'PASCAL'),
    derived('MODULUSOFELASTICITYUNIT', [si('FORCEUNIT', null, 'NEWTON'), 1], [millimeter, -2]),
    derived('MASSDENSITYUNIT', [kilogram, 1], [si('LENGTHUNIT', null, 'METRE'), -3]),
  ]);
}

/** Nothing for a value that is absent. */
function property(
  file: StepFile,
  name: string,
  type: string,
  value?: Token | string | number,
): Token[] {
  if (value === undefined || value === '') return [];
  const held = typeof value === 'string' ? label(value) : value;
  return [file.add('IfcPropertySingleValue', name, null, typed(type, held), null)];
}

function mechanicalProperties(
  file: StepFile,
  { values, referenceDepth, level }: Declared,
): Token[] {
  const directions = Object.entries(DIRECTIONS).map(([direction, own]) => {
    const properties = Object.entries({ ...own, ...ANY_DIRECTION }).flatMap(([name, role]) => {
      const found = values[role] ?? values[STAND_INS[role] ?? role];
      const type = name.includes('Modulus')
        ? 'IfcModulusOfElasticityMeasure'
        : 'IfcPressureMeasure';
      return property(file, name, type, found?.value);
    });
    const depth = values[own.BendingStrength ?? 'bending'] && referenceDepth;
    return file.add('IfcComplexProperty', direction, null, 'CP_MaterialMechanicalBeam', [
      ...properties,
      ...property(file, 'ReferenceDepth', 'IfcPositiveLengthMeasure', depth),
    ]);
  });
  const method = level === 'allowable' ? 'ASD' : 'LSD';
  return [...property(file, 'ApplicableStructuralDesignMethod', 'IfcLabel', method), ...directions];
}

function addMaterial(file: StepFile, layup: Layup, declared: Declared, about: Particulars): Token {
  const { standard, className, basis, values, warnings } = declared;
  const estimates = Object.values(values).filter((value) => value?.estimated);
  const remarks = [
    basis,
    ...(estimates.length > 0
      ? [`These rest on estimated inputs: ${estimates.map(({ label: name }) => name).join('; ')}.`]
      : []),
    ...warnings.map(({ text }) => text),
  ];
  const material = file.add(
    'IfcMaterial',
    label(className ?? `Glulam by ${standard}`),
    localizeProse(remarks.join(' '), 'SI').replace(/_\{(.*?)\}/g, '_$1'),
    'wood',
  );
  const zones = layup.bands.map(({ laminations, grade }) => `${laminations} x ${grade.id}`);
  const { density } = weightAndPrice(layup, { density: values.density?.value });
  const sets = {
    Pset_MaterialWoodBasedBeam: mechanicalProperties(file, declared),
    Pset_MaterialWood: [
      ...property(file, 'Species', 'IfcLabel', about.species),
      ...property(file, 'StrengthGrade', 'IfcLabel', className ?? undefined),
      ...property(file, 'Layup', 'IfcLabel', `From the bottom: ${zones.join(', ')}`),
      ...property(file, 'Layers', 'IfcInteger', integer(layup.laminations)),
    ],
    Pset_MaterialCommon: property(file, 'MassDensity', 'IfcMassDensityMeasure', density),
  };
  for (const [name, properties] of Object.entries(sets)) {
    file.add('IfcMaterialProperties', name, null, properties, material);
  }
  return material;
}

const point = (file: StepFile, ...at: number[]): Token => file.add('IfcCartesianPoint', at);

function addShape(file: StepFile, context: Token, profile: Token, length: number): Token {
  const direction = (...ratios: number[]): Token => file.add('IfcDirection', ratios);
  const start = point(file, 0, 0, 0);
  const alongX = file.add('IfcAxis2Placement3D', start, direction(1, 0, 0), direction(0, 1, 0));
  const solid = file.add('IfcExtrudedAreaSolid', profile, alongX, direction(0, 0, 1), length);
  const body = file.add('IfcShapeRepresentation', context, 'Body', 'SweptSolid', [solid]);
  return file.add('IfcProductDefinitionShape', null, null, [body]);
}

export function writeIfc(layup: Layup, declared: Declared, about: Particulars = {}): string {
  const file = new StepFile();
  const name = label(titleOf(layup.design, 'SI', declared.className ?? undefined));
  /** An entity with an id of its own, and no owner history. */
  const rooted = (entity: string, ...rest: Attribute[]): Token =>
    file.add(entity, newGuid(), null, ...rest);
  const origin = file.add('IfcAxis2Placement3D', point(file, 0, 0, 0), null, null);
  const context = file.add(
    'IfcGeometricRepresentationContext',
    null,
    'Model',
    integer(3),
    1e-5,
    origin,
    null,
  );
  const projectName = label(about.project || name);
  const project = rooted(
    'IfcProject',
    projectName,
    null,
    null,
    null,
    null,
    [context],
    addUnits(file),
  );

  const site = file.add('IfcLocalPlacement', null, origin);
  const building = rooted(
    'IfcBuilding',
    projectName,
    null,
    null,
    site,
    null,
    null,
    enumerated('ELEMENT'),
    null,
    null,
    null,
  );
  rooted('IfcRelAggregates', null, null, project, [building]);

  const profile = file.add(
    'IfcRectangleProfileDef',
    enumerated('AREA'),
    name,
    file.add('IfcAxis2Placement2D', point(file, 0, 0), null),
    declared.width,
    layup.depth,
  );
  const shape = addShape(file, context, profile, layup.span);
  const place = file.add('IfcLocalPlacement', site, origin);
  const beam = rooted('IfcBeam', name, null, null, place, shape, null, enumerated('BEAM'));
  rooted('IfcRelContainedInSpatialStructure', null, null, [beam], building);
  rooted('IfcRelAssociatesMaterial', null, null, [beam], addMaterial(file, layup, declared, about));

  const sets = {
    Pset_BeamCommon: [
      ...property(file, 'Span', 'IfcPositiveLengthMeasure', layup.span),
      ...property(file, 'LoadBearing', 'IfcBoolean', enumerated('T')),
    ],
    Pset_ManufacturerTypeInformation: property(file, 'Manufacturer', 'IfcLabel', about.plant),
  };
  for (const [set, properties] of Object.entries(sets).filter(([, all]) => all.length > 0)) {
    const definition = rooted('IfcPropertySet', set, null, properties);
    rooted('IfcRelDefinesByProperties', null, null, [beam], definition);
  }

  const app = `Glulam Layup ${APP_VERSION}`;
  const now = new Date().toISOString().slice(0, 19);
  return file.text([
    typed('FILE_DESCRIPTION', ['ViewDefinition [DesignTransferView]'], '2;1'),
    typed('FILE_NAME', name, now, [''], [label(about.plant ?? '')], app, app, ''),
    typed('FILE_SCHEMA', ['IFC4']),
  ]);
}
