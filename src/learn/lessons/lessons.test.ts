import { describe, expect, it } from 'vitest';
import { GLOSSARY } from '../../explain/glossary';
import { plainText } from '../../explain/text';
import { LESSONS } from './lessons';

describe.each(LESSONS)('$title', (lesson) => {
  it.each(lesson.pages())('$title says what is so, in the names of its machine', (page) => {
    const { states, inputs, transitions } = page.scene.example.machine;
    const text = [page.intro, page.question, page.task, page.why].flat();
    const those = (style) => text.filter((fragment) => fragment.style === style);
    expect(page.facts).toEqual(page.facts.map(() => true));
    expect(page.choices[page.answer]).toBeDefined();
    expect(states.map(({ name }) => name)).toEqual(
      expect.arrayContaining(those('state').map(({ name }) => name)),
    );
    expect([...inputs, ...transitions.map(({ output }) => output)]).toEqual(
      expect.arrayContaining(those('sequence').flatMap(({ symbols }) => symbols)),
    );
    expect(Object.keys(GLOSSARY)).toEqual(
      expect.arrayContaining(those('term').map(({ term }) => term)),
    );
    expect(plainText(text)).not.toMatch(/undefined|NaN|[{}<>[\]*]/);
  });
});
