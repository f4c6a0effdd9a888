import { describe, expect, it } from 'vitest';
import { jsonFrom, runCommand } from '../testing/command';
import { fixtureJson, fixturePath, sequencesOf } from '../testing/fixtures';

const hierarchy = fixturePath('hierarchies/fig1.dot');
const withoutUio = fixturePath('partial-uios/derived-signature-spec.dot');

describe('generate with UIOs and tours', () => {
  it('says on standard error and in the JSON that a tour is not complete', () => {
    const { status, stdout, stderr } = runCommand([
      'generate',
      hierarchy,
      '--method',
      'tour',
      '--json',
    ]);
    expect([status, JSON.parse(stdout).guarantee]).toEqual([0, 'outputs']);
    expect(stderr).toMatch(/Not guaranteed to be complete/);
  });

  it('takes a level and identifiers of the user', () => {
    const { uio2 } = fixtureJson('hierarchies/expected.json').paper.characterizingSequences;
    const args = [
      'generate',
      hierarchy,
      '--method',
      'beta',
      '--option',
      'join=tour',
      '--option',
      'level=1',
    ];
    const choices = JSON.stringify({ identifiers: sequencesOf(uio2) });
    expect(jsonFrom(args).stats).toMatchObject({ tests: 1, inputs: 18 });
    expect(jsonFrom([...args, '--choices', '-'], choices).stats).toMatchObject({
      tests: 1,
      inputs: 20,
    });
  });

  it("writes DD's tests in order, with those that others begin with", () => {
    const lines = runCommand(['generate', fixturePath('dd/root-gap-spec.dot'), '--method', 'dd'])
      .stdout.trim()
      .split('\n');
    expect(lines.slice(0, 3)).toEqual(['b', 'a', 'a b']);
  });

  it.each([
    [[withoutUio, '--method', 'dd'], '', /"g0" has none\. UIOv applies/],
    [[withoutUio, '--method', 'ds'], '', /there is none: .*ADS applies/],
    [[hierarchy, '--method', 'dd', '--extra', '1'], '', /at most 3 states/],
    [[hierarchy, '--method', 'beta', '--option', 'level=x'], '', /level=N/],
    [
      [hierarchy, '--method', 'uio-tour', '--option', 'safety=sound', '--option', 'uios=multiple'],
      '',
      /cannot be used with safety=sound/,
    ],
    [[hierarchy, '--method', 'w', '--choices', '-'], '{}', /does not use --choices/],
    [
      [hierarchy, '--method', 'uiov', '--choices', '-'],
      '{"identifiers":[{"state":"s2"}]}',
      /line 1.*inputs is missing/,
    ],
    [
      [hierarchy, '--method', 'uiov', '--choices', '-'],
      '{"preambles":[{"state":"s2","inputs":["b"]}]}',
      /leads .* to "s3" instead/,
    ],
  ])('refuses %j with its cause', (args, input, message) => {
    const { status, stdout, stderr } = runCommand(['generate', ...args], input);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
  });
});
