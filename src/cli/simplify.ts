import { meshToJson } from '../formats/mesh-json.ts';
import { MESH_FORMATS } from '../formats/scene-mesh.ts';
import { writeMesh } from '../formats/write-mesh.ts';
import { InputError } from '../geometry/input-error.ts';
import { FEASIBILITIES } from '../simplification/band.ts';
import { directLevel, type Level, octreesOf } from '../simplification/direct.ts';
import { FINEST_LEVEL } from '../simplification/limits.ts';
import { FITS } from '../simplification/pictures.ts';
import { type Command, choiceFlag, type Flags, UsageError } from './command.ts';
import { forEachFile, loadBody, READING_HELP, READING_OPTIONS } from './input.ts';
import { outputWriter, type Row, report, shortNumber, showProgress } from './output.ts';

const EMPTY = 'empty: no cell of this level lies wholly inside the part';

function levelRange({ levels = '3-6' }: Flags): [number, number] {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(String(levels)) ?? [];
  if (Number(first) >= 1 && Number(first) <= Number(last) && Number(last) <= FINEST_LEVEL) return [Number(first), Number(last)];
  throw new UsageError(`--levels must be like 5 or 3-6, from 1 to ${FINEST_LEVEL}, not "${levels}"`);
}

const rowOf = ({ level, faces, shells, genus, errorBound }: Level): Row => [
  `level ${level}`,
  faces === 0 ? EMPTY : `faces ${faces}, shells ${shells}, genus ${genus}, error at most ${shortNumber(errorBound)}`,
];

export const simplify: Command = {
  usage: 'simplify FILE… [--levels 3-6] [--fit F]',
  summary: 'Make valid solids of few faces within a stated error, by DPS',
  options: {
    ...READING_OPTIONS,
    ...Object.fromEntries(['method', 'levels', 'fit', 'feasibility'].map((name) => [name, { type: 'string' }])),
  },
  help: [
    '--method M        direct (default)',
    `--levels L        one octree level or a range, from 1 to ${FINEST_LEVEL} (default 3-6)`,
    `--fit F           ${FITS.join(', ')} (default in)`,
    '--feasibility F   extended (default), or plain for a tighter bound and more faces',
    `--out PATH        write the finest level (${MESH_FORMATS.join(', ')})`,
    ...READING_HELP,
  ],
  async run(files, flags) {
    choiceFlag(flags, 'method', ['direct'], 'direct');
    const range = levelRange(flags);
    const fit = choiceFlag(flags, 'fit', FITS, 'in');
    const feasibility = choiceFlag(flags, 'feasibility', FEASIBILITIES, 'extended');
    const write = outputWriter(flags, MESH_FORMATS);
    await forEachFile(files, flags, async (path) => {
      const levels = octreesOf((await loadBody(path, flags)).solid, ...range).map((octree) =>
        directLevel(octree, {
          fit,
          feasibility,
          onProgress: (share) => showProgress(`${path}, level ${octree.lattice.level}`, share),
        }),
      );
      await write((format) => {
        const { faces, mesh } = levels[levels.length - 1];
        if (faces === 0) throw new InputError(`level ${range[1]} is ${EMPTY}`);
        return writeMesh(mesh, format);
      });
      const json = () => ({
        levels: levels.map(({ level, errorBound, faces, shells, genus, mesh }) => ({
          level,
          errorBound,
          faces,
          shells,
          genus,
          mesh: meshToJson(mesh),
        })),
      });
      report(flags, path, json, () => levels.map(rowOf));
    });
  },
};
