/** The 21 papers, by the folder of `learn/papers` that holds their examples. */
export const PAPERS = {
  spy: 'Simão, Petrenko and Yevtushenko, Generating Reduced Tests for FSMs with Extra States, 2009',
  spyh: 'Soucha and Bogdanov, SPYH-method: an Improvement in Testing of Finite-State Machines, 2018',
  selection:
    'Fragal, Simão, Endo and Mousavi, Reducing Concretization Effort in FSM-Based Testing of Software Product Lines',
  'partial-counting':
    'Petrenko and Yevtushenko, On Test Derivation from Partial Specifications, 2000',
  'state-counting':
    'Petrenko, Yevtushenko and Bochmann, Testing deterministic implementations from nondeterministic FSM specifications, 1996',
  'adaptive-counting':
    'Hierons, Adaptive testing of a deterministic implementation against a nondeterministic finite state machine, 1998',
  'adaptive-cover':
    'Petrenko, Vetrova and Yevtushenko, Adaptive Test Generation for Nondeterministic Networks',
  'adaptive-checking':
    'Yevtushenko, El-Fakih and Ermakov, On-the-Fly Construction of Adaptive Checking Sequences, 2016',
  'nfsm-diagnosis': 'Luo, A Diagnostic Method for Non-Deterministic Finite State Machines, 1996',
  retesting: 'El-Fakih, Yevtushenko and Bochmann, FSM Based Re-Testing Methods, 2002',
  'multiple-faults':
    'Ghedamsi, Bochmann and Dssouli, Multiple Fault Diagnostics for Finite State Machines, 1993',
  'location-cost':
    'Hierons, Minimizing the cost of Fault Location when testing from a Finite State Machine',
  'fault-window':
    'Guo, Hierons, Harman and Derderian, Heuristics for fault diagnosis when testing from finite state machines, 2006',
  communicating:
    'Yang and Kim, Fault Diagnosis of a Protocol Implementation Specified in a System of Communicating Finite-State Machines, 2019',
  dd: 'Ramalingam, Das and Thulasiraman, On testing and diagnosis of communication protocols based on the FSM model, 1995',
  hierarchies: 'Sidhu, Motteler and Vallurupalli, On Testing Hierarchies for Protocols, 1993',
  'uio-tours': 'Anido and Cavalli, Guaranteeing Full Fault Coverage for UIO-Based Methods, 1995',
  indistinguishable: 'Zhu and Chanson, Fault Coverage Evaluation of Protocol Test Sequences, 1993',
  'partial-uios':
    'Chun and Amer, Improvements on UIO Sequence Generation and Partial UIO Sequences, 1992',
  'pruned-uios': 'Choi and Hong, Improved Partial UIO sequence generation method, 1994',
  observable:
    'Hur and Lee, A Nondeterminism Removal Algorithm for Efficient Testing of Communication Protocols, 1993',
} as const;

export type Paper = keyof typeof PAPERS;
