import type { ReactNode } from 'react';
import type { DrawOptions } from '../../scene/scene.ts';
import { changeDisplay } from '../state/editing.ts';
import { deskOf, usePage } from '../state/store.ts';
import { Icon } from './Icon.tsx';
import { SettingField } from './SettingField.tsx';

export function ViewMenu(): ReactNode {
  const { orientation = 'top-down', layout = 'auto', showEmpty = false } = usePage((state) => state.display);
  const settings = usePage((state) => deskOf(state).description?.settings);
  return (
    <>
      <button type="button" className="quiet square" popoverTarget="settings" aria-label="Settings" title="Settings">
        <Icon name="settings" />
      </button>
      <div id="settings" popover="auto" className="menu">
        <label className="menu-row">
          <span>Direction</span>
          <select
            value={orientation}
            onChange={({ target }) => changeDisplay({ orientation: target.value as DrawOptions['orientation'] })}
          >
            <option value="top-down">Top-down</option>
            <option value="left-right">Left-to-right</option>
          </select>
        </label>
        <label className="menu-row">
          <span>Layout</span>
          <select
            value={layout}
            onChange={({ target }) => changeDisplay({ layout: target.value as DrawOptions['layout'] })}
          >
            <option value="auto">Automatic</option>
            <option value="tidy">Tidy</option>
            <option value="inorder">In-order</option>
          </select>
        </label>
        <label className="menu-row">
          <span>Show empty subtrees as *</span>
          <input
            type="checkbox"
            checked={showEmpty}
            onChange={({ target }) => changeDisplay({ showEmpty: target.checked })}
          />
        </label>
        {settings?.map(
          (setting) => setting.rare && <SettingField key={setting.name} setting={setting} className="menu-row" />,
        )}
      </div>
    </>
  );
}
