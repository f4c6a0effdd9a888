/** The literature's terms, each defined in a sentence or two. */
export const GLOSSARY = {
  'access sequence': 'A sequence of inputs that leads from the initial state to a given state.',
  'characterising set':
    'A set of input sequences, called W, such that any two states answer differently to at least one of them.',
  complete: 'Every state has a transition for every input.',
  'complete suite':
    'A suite that every faulty implementation with at most a given number of states fails.',
  convergent:
    'Two tests converge if they end in the same state in every implementation that passes the suite and has no more states than the bound. What is tested after one then counts for the other.',
  'convergent graph':
    'The test tree with its convergent nodes folded together. When it has become the machine itself, the suite is complete.',
  deterministic: 'No state has two different transitions for the same input.',
  divergent:
    'Two tests diverge if they end in different states in every implementation that passes the suite.',
  'equivalent mutant':
    'A changed machine that still answers every sequence as the specification does. No test can expose it.',
  'extra states':
    'How many more states than the minimised machine a faulty implementation may have. Each one multiplies the size of the suite by about the number of inputs.',
  'harmonised identifiers':
    'One set of sequences for each state, chosen so that the sets of any two states begin with a common sequence to which those two answer differently.',
  identifier: 'A set of sequences whose outputs tell one state from every other.',
  'initially connected': 'Every state can be reached from the initial state.',
  length: 'The inputs of all tests, plus one reset for each test.',
  minimal: 'Every state can be reached, and no two states answer alike to every input sequence.',
  mutant:
    'A copy of the machine with faults planted in it. A suite kills it if some test fails on it.',
  observable: 'The input and the output together always tell which state comes next.',
  'reliable reset':
    'A way to return the implementation to its initial state that always works. Every test starts with one.',
  'separating sequence': 'An input sequence to which two states answer differently.',
  'state cover': 'One access sequence for every state.',
  'strongly connected': 'Every state can be reached from every other.',
} as const;

export type Term = keyof typeof GLOSSARY;
