import { instance } from '@viz-js/viz';
import { expose } from 'comlink';
import { type MachineFile } from '../formats/format';
import {
  layOutGraph,
  type Engine,
  type GraphLayout,
  type LayoutRequest,
} from '../formats/picture/graph-layout';
import { machinePicture } from '../formats/picture/machine';
import { type Picture } from '../formats/picture/picture';

const viz = instance();

const api = {
  async layOut(request: LayoutRequest, engine: Engine): Promise<GraphLayout> {
    return layOutGraph(await viz, request, engine);
  },
  picture: (file: MachineFile): Promise<Picture> => machinePicture(file, () => viz),
};

export type GraphvizApi = typeof api;

expose(api);
