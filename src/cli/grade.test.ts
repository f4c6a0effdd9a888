import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { unpackLink } from '../formats/document/link';
import { readAssignment } from '../formats/homework';
import { jsonFrom, runCommand } from '../testing/command';
import { fixturePath, fixtureText } from '../testing/fixtures';

// These files are what version 1 wrote. Never regenerate them: add those of a later version.
const [ASSIGNMENT, ANSWERS] = ['assignment-v1.json', 'answers-v1.json'].map((name) =>
  fixturePath(`stored/${name}`),
);
const answers = JSON.parse(fixtureText('stored/answers-v1.json'));

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'answers-'));
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), content.length ? content : JSON.stringify(content));
  return folder;
}

describe('grade', () => {
  it('marks what version 1 stored as version 1 did', async () => {
    const [{ student, marks, total }] = jsonFrom(['grade', ASSIGNMENT, ANSWERS]).grades;
    expect([student, marks.map(({ isRight }) => isRight), total]).toEqual([
      'Student A',
      [true, false, true],
      2,
    ]);
    expect(readAssignment(await unpackLink(fixtureText('stored/homework-link-v1.txt')))).toEqual(
      readAssignment(fixtureText('stored/assignment-v1.json')),
    );
  });

  it('lists what it cannot mark, marks the rest, and keeps a name as text', () => {
    const folder = folderOf({
      'a.json': answers,
      'a (2).json': answers,
      'cut.json': JSON.stringify(answers).slice(0, 60),
      'other.json': { ...answers, assignment: '0' },
      'forged.json': { ...answers, student: '=1+1', answers: [], total: 3 },
    });
    cpSync(ASSIGNMENT, join(folder, 'week.json'));
    const { stdout, stderr, status } = runCommand([
      'grade',
      join(folder, 'week.json'),
      folder,
      '--csv',
    ]);
    expect(stdout.trim().split(/\r?\n/).slice(1)).toEqual([
      `'=1+1,0,0,0,0,${join(folder, 'forged.json')}`,
      `Student A,1,0,1,2,${join(folder, 'a (2).json')}`,
    ]);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/cut.json is not marked: line 1/),
      expect.stringMatching(/other.json is not marked: it answers another assignment/),
      expect.stringMatching(/a.json is not marked: a duplicate .* the same answers/),
    ]);
    expect(status).toBe(0);
  });

  it('refuses a file that is no assignment', () => {
    const { stderr, status } = runCommand(['grade', ANSWERS, ANSWERS]);
    expect(stderr).toMatch(/answers-v1.json.*format/);
    expect(status).toBe(2);
  });
});
