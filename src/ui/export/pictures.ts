import type { Specification } from '../../core/suite/specification';
import type { Tree } from '../../core/suite/tree';
import type { Picture } from '../../formats/picture/picture';
import { writeSvg } from '../../formats/picture/svg';
import { treePicture } from '../../formats/picture/tree';
import { PICTURE_WRITERS } from '../../formats/picture/writers';
import { useGraph, type PlacedDrawing } from '../graph/graph-store';
import { download } from '../shared/browser/download';
import { printedFill, stateIdsByName } from '../shared/canvas/palette';
import { currentDocument } from '../stores/document';
import { currentTested } from '../stores/tested';
import { useView } from '../stores/view';
import { graphOmissions, graphPicture } from './graph-picture';
import { rasterise } from './png';

/** Both give what the file could not hold. */
export async function exportGraph(format: string): Promise<string[]> {
  const placed = await drawingOnShow();
  if (placed.drawing.states.length === 0) throw new Error('the machine has no states');
  return [
    ...graphOmissions(placed),
    ...(await save(graphPicture(placed), currentDocument().name, format)),
  ];
}

export function exportTree(
  format: string,
  tree: Tree,
  specification: Specification,
  nodeCount: number,
): Promise<string[]> {
  const [{ name }, machine] = [currentDocument(), currentTested()];
  const fillOf = (state: number): string =>
    printedFill(stateIdsByName(machine).get(specification.names.states[state]) ?? state);
  return save(treePicture(tree, specification, { nodeCount, fillOf }), `${name}-tree`, format);
}

function drawingOnShow(): Promise<PlacedDrawing> {
  useView.setState({ machineTab: 'graph' });
  return new Promise((resolve) => {
    const offer = ({ placed } = useGraph.getState()): void => {
      if (!placed) return;
      stop();
      resolve(placed);
    };
    const stop = useGraph.subscribe(offer);
    offer();
  });
}

async function save(picture: Picture, name: string, format: string): Promise<string[]> {
  const writer = PICTURE_WRITERS.find(({ id }) => id === format);
  if (writer) download(name, writer.extension, writer.write(picture));
  else download(name, 'png', await rasterise(writeSvg(picture)));
  return writer?.losses?.(picture) ?? [];
}
