import * as d3 from 'd3';
import * as echarts from 'echarts';
import { createElement } from 'react';
import Tree from 'react-d3-tree';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Nested, PeerName } from '../inputs.ts';

const stage = document.getElementById('stage') as HTMLElement;

/** Each draws the whole tree with labels, pan and zoom, and no animation. */
const peers: Record<PeerName, (data: Nested) => void> = {
  'react-d3-tree'(data) {
    const props = { data, orientation: 'vertical', translate: { x: 640, y: 40 }, nodeSize: { x: 60, y: 66 } } as const;
    const root = createRoot(stage, { onUncaughtError: reportError });
    flushSync(() => root.render(createElement(Tree, props)));
  },

  ECharts(data) {
    const series = { type: 'tree', data: [data], orient: 'TB', roam: true, initialTreeDepth: -1 };
    echarts.init(stage).setOption({ animation: false, series });
  },

  d3(data) {
    const root = d3.tree().nodeSize([60, 66])(d3.hierarchy(data));
    const svg = d3.select(stage).append('svg').attr('width', '100%').attr('height', '100%');
    const layer = svg.append('g');
    const link = d3
      .linkVertical()
      .x(({ x }) => x)
      .y(({ y }) => y);
    const links = layer.append('g').attr('fill', 'none').attr('stroke', 'gray');
    links.selectAll().data(root.links()).join('path').attr('d', link);
    const nodes = layer.append('g').selectAll().data(root.descendants()).join('g');
    nodes.attr('transform', ({ x, y }) => `translate(${x} ${y})`);
    nodes.append('rect').attr('x', -25).attr('width', 50).attr('height', 30).attr('fill', 'lightgray');
    nodes
      .append('text')
      .attr('y', 20)
      .attr('text-anchor', 'middle')
      .text((node) => node.data.name);
    const zoom = d3.zoom().on('zoom', ({ transform }) => layer.attr('transform', transform));
    svg.call(zoom).call(zoom.transform, d3.zoomIdentity.translate(640, 40));
  },
};

Object.assign(window, { peers });
