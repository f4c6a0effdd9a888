import { instance } from '@viz-js/viz';
import { expose } from 'comlink';
import {
  layOutGraph,
  type Engine,
  type GraphLayout,
  type LayoutRequest,
} from '../formats/picture/graph-layout';

const viz = instance();

const api = {
  async layOut(request: LayoutRequest, engine: Engine): Promise<GraphLayout> {
    return layOutGraph(await viz, request, engine);
  },
};

export type GraphvizApi = typeof api;

expose(api);
