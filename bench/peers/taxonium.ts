import PropTypes from 'prop-types';
import * as React from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as ReactDOM from 'react-dom';
import { createRoot } from 'react-dom/client';
import bundle from './.taxonium/package/dist/taxonium-component.umd.js?url';

// Its dependencies do not install, but the UMD file in its tarball needs only these globals.
Object.assign(window, { React, ReactDOM, jsxRuntime, PropTypes, process: { env: { NODE_ENV: 'production' } } });
document.head.append(Object.assign(document.createElement('script'), { src: bundle }));

Object.assign(window, {
  showTaxonium(data: string): void {
    const { Taxonium } = window as unknown as { Taxonium: { default: React.FC<{ sourceData: object }> } };
    const sourceData = { status: 'loaded', filename: 'tree.nwk', filetype: 'nwk', data };
    createRoot(document.getElementById('stage') as HTMLElement).render(
      React.createElement(Taxonium.default, { sourceData }),
    );
  },
});
