import { LIMITS } from '../../core/limits';
import { checkCount, TOO_DEEP } from '../limits';
import { excerpt, type ReadError } from '../read-error';
import { Lexer, type Token } from './lexer';

/** By lower-case name. */
type Attributes = ReadonlyMap<string, Token>;

export interface DotNode {
  readonly id: string;
  attributes: Attributes;
}

export interface DotEdge {
  readonly from: DotNode;
  readonly to: DotNode;
  readonly attributes: Attributes;
  readonly offset: number;
}

/** A graph with its subgraphs flattened and its defaults applied. */
export interface DotGraph {
  readonly attributes: Attributes;
  /** In order of first mention. */
  readonly nodes: readonly DotNode[];
  readonly edges: readonly DotEdge[];
}

/** The defaults that hold within a pair of braces, and the nodes mentioned there. */
interface Scope {
  graph: Attributes;
  node: Attributes;
  edge: Attributes;
  readonly members: Set<DotNode>;
  readonly depth: number;
}

const NO_ATTRIBUTES: Attributes = new Map();
/** A start marker and its edge come on top of the machine's own states and transitions. */
const START_MARKERS = 1;

export function parseDot(text: string): DotGraph {
  return new Parser(new Lexer(text)).graph();
}

/** Recursive descent over the grammar at graphviz.org/doc/info/lang.html. */
class Parser {
  private readonly nodes = new Map<string, DotNode>();
  private readonly edges: DotEdge[] = [];
  private readonly subgraphs = new Map<string, Scope>();

  constructor(private readonly lexer: Lexer) {}

  graph(): DotGraph {
    this.acceptKeyword('strict');
    if (!this.acceptKeyword('digraph'))
      throw this.expected('"digraph" (transitions have a direction)');
    if (this.atId()) this.id('a name');
    const scope = newScope();
    this.statements(scope);
    this.accept(';');
    if (this.lexer.current.kind !== 'end')
      throw this.expected('the end of the file after the graph');
    return { attributes: scope.graph, nodes: [...this.nodes.values()], edges: this.edges };
  }

  private statements(scope: Scope): void {
    if (scope.depth > LIMITS.nesting) throw this.lexer.error(this.lexer.current.offset, TOO_DEEP);
    this.expect('{');
    while (!this.accept('}')) {
      if (this.lexer.current.kind === 'end') throw this.expected('"}"');
      if (!this.accept(';')) this.statement(scope);
    }
  }

  private statement(scope: Scope): void {
    for (const kind of ['graph', 'node', 'edge'] as const) {
      if (!this.acceptKeyword(kind)) continue;
      if (!this.at('[')) throw this.expected(`"[" after the keyword "${kind}"`);
      scope[kind] = this.attributes(scope[kind]);
      return;
    }
    if (this.atSubgraph()) return this.edgeChain(scope, this.subgraph(scope));
    const id = this.id('a state or a transition');
    if (this.accept('=')) {
      scope.graph = new Map(scope.graph).set(id.text.toLowerCase(), this.id('a value'));
      return;
    }
    const nodes = this.nodeList(scope, id);
    if (this.at('->') || this.at('--')) return this.edgeChain(scope, nodes);
    const own = this.attributes(NO_ATTRIBUTES);
    for (const node of nodes) node.attributes = new Map([...node.attributes, ...own]);
  }

  private edgeChain(scope: Scope, first: DotNode[]): void {
    const links = [];
    for (let sources = first; this.at('->');) {
      const { offset } = this.lexer.take();
      const targets = this.atSubgraph()
        ? this.subgraph(scope)
        : this.nodeList(scope, this.id('a state after "->"'));
      links.push({ sources, targets, offset });
      sources = targets;
    }
    if (this.at('--')) throw this.expected('"->" (transitions have a direction)');
    const attributes = this.attributes(scope.edge);
    for (const { sources, targets, offset } of links) {
      const added = sources.length * targets.length;
      checkCount('transitions', this.edges.length + added - START_MARKERS);
      for (const from of sources) {
        for (const to of targets) this.edges.push({ from, to, attributes, offset });
      }
    }
  }

  /** A subgraph that is opened again under its name keeps its nodes and its defaults. */
  private subgraph(outer: Scope): DotNode[] {
    const name = this.acceptKeyword('subgraph') && this.atId() ? this.id('a name').text : undefined;
    const earlier = name === undefined ? undefined : this.subgraphs.get(name);
    const scope = { ...(earlier ?? newScope(outer)), depth: outer.depth + 1 };
    if (!earlier || this.at('{')) this.statements(scope);
    if (name !== undefined) this.subgraphs.set(name, scope);
    for (const node of scope.members) outer.members.add(node);
    return [...scope.members];
  }

  private nodeList(scope: Scope, first: Token): DotNode[] {
    const nodes = [this.node(scope, first)];
    while (this.accept(',')) nodes.push(this.node(scope, this.id('a state after ","')));
    return nodes;
  }

  private node(scope: Scope, { text: id }: Token): DotNode {
    while (this.accept(':')) this.id('a port after ":"');
    let node = this.nodes.get(id);
    if (!node) {
      node = { id, attributes: scope.node };
      this.nodes.set(id, node);
      checkCount('states', this.nodes.size - START_MARKERS);
    }
    if (scope.depth > 0) scope.members.add(node);
    return node;
  }

  private attributes(defaults: Attributes): Attributes {
    if (!this.at('[')) return defaults;
    const attributes = defaults.size > 0 ? new Map(defaults) : new Map<string, Token>();
    while (this.accept('[')) {
      while (!this.accept(']')) {
        const name = this.id('an attribute or "]"').text;
        if (!this.accept('=')) throw this.expected(`"=" after the attribute ${excerpt(name)}`);
        if (!this.atId()) throw this.expected(`a value for ${excerpt(name)}`);
        attributes.set(name.toLowerCase(), this.id('a value'));
        if (!this.accept(',')) this.accept(';');
      }
    }
    return attributes;
  }

  private id(what: string): Token {
    if (!this.atId()) throw this.expected(what);
    let token = this.lexer.take();
    while (token.kind === 'quoted' && this.accept('+')) {
      if (this.lexer.current.kind !== 'quoted') throw this.expected('a quoted string after "+"');
      token = { ...token, text: token.text + this.lexer.take().text };
    }
    return token;
  }

  private atId(): boolean {
    const { kind } = this.lexer.current;
    return kind !== 'mark' && kind !== 'end';
  }

  private atSubgraph(): boolean {
    return this.at('{') || this.atKeyword('subgraph');
  }

  private atKeyword(keyword: string): boolean {
    const { kind, text } = this.lexer.current;
    return kind === 'word' && text.length === keyword.length && text.toLowerCase() === keyword;
  }

  private acceptKeyword(keyword: string): boolean {
    return this.atKeyword(keyword) && Boolean(this.lexer.take());
  }

  private at(mark: string): boolean {
    return this.lexer.current.kind === 'mark' && this.lexer.current.text === mark;
  }

  private accept(mark: string): boolean {
    return this.at(mark) && Boolean(this.lexer.take());
  }

  private expect(mark: string): void {
    if (!this.accept(mark)) throw this.expected(`"${mark}"`);
  }

  private expected(what: string): ReadError {
    const { kind, text, offset } = this.lexer.current;
    const found = kind === 'end' ? 'the file ends' : `found ${excerpt(text)}`;
    return this.lexer.error(offset, `expected ${what}, but ${found}`);
  }
}

function newScope(outer?: Scope): Scope {
  const { node = NO_ATTRIBUTES, edge = NO_ATTRIBUTES } = outer ?? {};
  return { graph: NO_ATTRIBUTES, node, edge, members: new Set(), depth: 0 };
}
