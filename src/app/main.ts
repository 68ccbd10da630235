// The interactive page's script. `scripts/generate/page.ts` bundles it, with the library code that it imports.
import { Board } from './board/board.js';
import { unpack, type PageData } from './data.js';
import { byId } from './dom.js';
import { Model } from './model.js';
import { Viewer } from './viewer.js';

const data = JSON.parse(byId('data').textContent) as PageData;
const { reason } = data;
new Viewer(new Board(), new Model(unpack(data), data), { reason: reason && ((listener) => listener(reason)) }).open();
