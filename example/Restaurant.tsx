'use client';

import { objectWrapper, TreeViewer, type TreeWrapper } from 'espalier';
import { type ReactNode, useState } from 'react';
import { Lunch } from './lunch.ts';

interface Dish {
  name: string;
  price?: number;
  items?: Dish[];
}

const menu: Dish = {
  name: 'Menu',
  items: [
    {
      name: 'Soups',
      items: [
        { name: 'Leek', price: 4 },
        { name: 'Miso', price: 5 },
      ],
    },
    {
      name: 'Mains',
      items: [
        { name: 'Pizza', price: 9 },
        { name: 'Burrito', price: 8 },
      ],
    },
    { name: 'Tea', price: 2 },
  ],
};

export function Restaurant(): ReactNode {
  const [lunch, setLunch] = useState(() => new Lunch('Pizza', 9));
  const menuWrapper: TreeWrapper<Dish> = {
    children: (dish) => dish.items,
    label: (dish) => dish.name,
    value: (dish) => dish.price?.toString(),
    onClick({ name, price, items }) {
      if (price === undefined) return `${items?.length} choices`;
      setLunch(new Lunch(name, price));
      return `Ordered ${name}`;
    },
  };
  return (
    <>
      <h2>A wrapper of your own</h2>
      <p>Click a dish to order it.</p>
      <TreeViewer tree={menu} wrapper={menuWrapper} label="Menu" wheel="scroll" style={{ height: 380 }} />
      <h2>Live objects</h2>
      <p>The lunch that was ordered: a customer, an employee and a food.</p>
      <TreeViewer
        tree={lunch}
        wrapper={objectWrapper}
        label="Lunch"
        wheel="scroll"
        className="lunch"
        style={{ height: 480 }}
      />
    </>
  );
}
