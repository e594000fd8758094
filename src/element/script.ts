import { recordedType } from '../engine/recorded-type.ts';
import { EspalierTree } from './index.ts';

// This is `dist/espalier.js`. An exported HTML file holds it too, and has its tree as a recording.
const recording = document.querySelector('script[data-espalier-recording]')?.textContent;
if (recording)
  EspalierTree.addType({ id: 'recording', title: 'Recording', wrapper: recordedType(JSON.parse(recording)) });
