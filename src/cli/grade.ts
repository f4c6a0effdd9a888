import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readAssignment } from '../formats/homework';
import { checkFileSize } from '../formats/limits';
import { grade, gradeRows, gradesCsv, type HandedIn } from '../learn/grading';
import { Failure, systemReason } from './failure';
import * as io from './io';
import { resultCommand } from './options';

interface GradeOptions extends io.OutputOptions {
  readonly csv?: boolean;
}

export const gradeCommand = resultCommand(
  'grade',
  'mark the answers to an assignment',
  'week1.assignment.json answers/ --csv -o marks.csv',
)
  .argument('<assignment>', 'the file that the Homework dialog saves')
  .argument('<answer...>', 'files that students handed in, or folders of them')
  .option('--csv', 'print the table as CSV')
  .action(run);

async function run(path: string, paths: string[], options: GradeOptions): Promise<void> {
  if (options.csv && options.json) throw new Failure('--csv and --json cannot both be given');
  const assignment = await io.loadFile(path, readAssignment);
  const grading = grade(
    assignment,
    paths.flatMap(filesAt).filter(({ name }) => resolve(name) !== resolve(path)),
  );
  for (const { file, reason } of grading.skipped) io.warn(`${file} is not marked: ${reason}`);
  // A name is a student's text, and must not steer the terminal.
  const table = gradeRows(assignment, grading).map((row) =>
    row.map((cell) => cell.replace(/\p{Cc}/gu, ' ')),
  );
  await io.emit(
    options.json
      ? io.jsonLines(grading)
      : options.csv
        ? [gradesCsv(assignment, grading)]
        : io.columnLines(table),
    options,
  );
}

function filesAt(name: string): HandedIn[] {
  try {
    const stats = statSync(name);
    if (stats.isDirectory())
      return readdirSync(name)
        .filter((entry) => !entry.startsWith('.'))
        .flatMap((entry) => filesAt(join(name, entry)));
    checkFileSize(stats.size);
    return [{ name, content: readFileSync(name) }];
  } catch (error) {
    return [{ name, content: { error: systemReason(error) } }];
  }
}
