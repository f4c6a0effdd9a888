/** The literature's terms, each defined in a sentence or two. */
export const GLOSSARY = {
  '(V,k)-distinguished':
    'Two states that answer differently in every implementation that has the machine’s states and at most k further copies of them.',
  'access sequence': 'A sequence of inputs that leads from the initial state to a given state.',
  'adaptive distinguishing sequence':
    'An experiment that tells every state from every other in one run, choosing each input by the outputs so far.',
  'characterising set':
    'A set of input sequences, called W, such that any two states answer differently to at least one of them.',
  compatible:
    'Two states of a partial machine that answer alike to every sequence that is defined at both.',
  complete: 'Every state has a transition for every input.',
  'complete suite':
    'A suite that every faulty implementation with at most a given number of states fails.',
  'conflict set':
    'The transitions that a failing test takes up to its first wrong output. At least one of them is faulty.',
  convergent:
    'Two tests converge if they end in the same state in every implementation that passes the suite and has no more states than the bound. What is tested after one then counts for the other.',
  'convergent graph':
    'The test tree with its convergent nodes folded together. When it has become the machine itself, the suite is complete.',
  'converging transitions':
    'Transitions from different states with the same input, output and target. After one of them, nothing shows which it was.',
  core: 'The initial state, and enough other states of a partial machine for every state to be covered by one of them.',
  covers:
    'One state covers another if it defines every sequence that the other does, with the same answers.',
  'd-distinguishable':
    'Two states that answer some sequence differently in every deterministic submachine, although the answers that they allow may overlap.',
  'd-reachable':
    'A state to which one fixed input sequence leads, whatever the machine chooses on the way.',
  'definitely reachable':
    'A state to which a tester can always get by picking each input after seeing the answers so far.',
  deterministic: 'No state has two different transitions for the same input.',
  'directly reached':
    'Some test comes to the faulty transition with no wrong target on the way, and shows a wrong output there or later.',
  'distinguishing sequence':
    'One fixed input sequence to which every state answers differently. Many machines have none.',
  'distinguishing test':
    'A tree with an input at each node and a branch for each answer, whose leaves tell in which state a nondeterministic machine began.',
  divergent:
    'Two tests diverge if they end in different states in every implementation that passes the suite.',
  'equivalent mutant':
    'A changed machine that still answers every sequence as the specification does. No test can expose it.',
  'exclusion set':
    'The other states that answer a sequence just as the state in question does, so that it cannot rule them out.',
  'extra states':
    'How many more states than the minimised machine a faulty implementation may have. Each one multiplies the size of the suite by about the number of inputs.',
  harmonised:
    'All states that one input sequence can lead to define the same inputs. A fixed test can then go on whatever was answered.',
  'harmonised identifiers':
    'One set of sequences for each state, chosen so that the sets of any two states begin with a common sequence to which those two answer differently.',
  identifier: 'A set of sequences whose outputs tell one state from every other.',
  'inclusion set': 'The other states that a sequence tells from the state in question.',
  'initially connected': 'Every state can be reached from the initial state.',
  length: 'The inputs of all tests, plus one reset for each test.',
  livelock: 'Components keep sending each other messages, so that an input is never answered.',
  'merging-free': 'No two states go to one state on the same input and output.',
  'most states':
    'The most states that an implementation may have. It can be fewer than the machine has, since a correct one may merge states or do without them.',
  minimal: 'Every state can be reached, and no two states answer alike to every input sequence.',
  mutant:
    'A copy of the machine with faults planted in it. A suite kills it if some test fails on it.',
  observable: 'The input and the output together always tell which state comes next.',
  'partial UIO':
    'A sequence that tells a state from some of the others. Several together can stand in for a UIO.',
  preamble: 'The inputs that lead from a reset to the state where a test begins its real work.',
  product:
    'The one machine that a system of components is, seen from outside. Its states are combinations of theirs, and hidden messages do not show.',
  'quasi-equivalence':
    'On every input sequence that the specification defines, the implementation can give exactly the answers that the specification can.',
  'r-distinguishable':
    'Two states for which no state of a deterministic implementation can serve at once. A test that picks its inputs by the answers tells them apart.',
  reduction:
    'A machine that gives only answers that the specification allows, wherever that defines the inputs. It may leave some out.',
  'reliable reset':
    'A way to return the implementation to its initial state that always works. Every test starts with one.',
  'resolution set':
    'The transitions that are still suspect once a suite has first failed, if there is only one fault.',
  separable:
    'Two states that have no answer in common to some one input sequence. Hierons calls these r-distinguishable.',
  'separating sequence': 'An input sequence to which two states answer differently.',
  signature: 'What an implementation answers to a fixed set of sequences, applied after some test.',
  'splitting tree':
    'A tree of ever smaller groups of states. Each group has a sequence whose answers split it into the groups below.',
  'state counting':
    'Ending a test once it has passed more states, all different in the implementation, than that may have. A shortest way to a failure is never that long.',
  'state cover': 'One access sequence for every state.',
  'strongly connected': 'Every state can be reached from every other.',
  submachine: 'A deterministic machine that keeps one of the transitions for each state and input.',
  surplus:
    'How many more segments of a tour end in a state than begin there. A tour must leave every state as often as it arrives.',
  symptom: 'An output of the implementation that is not the specified one.',
  tour: 'One walk through the machine that takes in every required piece and ends where it began.',
  'trace equivalence': 'Two machines can give exactly the same sequences of inputs and outputs.',
  UIO: 'Unique input/output sequence: inputs that one state answers differently from every other.',
  'UIO circuit': 'A UIO that leads its state back to itself.',
} as const;

export type Term = keyof typeof GLOSSARY;
