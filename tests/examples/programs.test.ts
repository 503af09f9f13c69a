import * as routes from '../../examples/13-route-parameters.js';
import * as payload from '../../examples/14-camel-case-payload.js';
import * as units from '../../examples/15-dimensional-analysis.js';
import { expect, test } from 'vitest';
import { check, declared, same, wide } from '../support/check.js';

test('a route gives its parameters', () => {
  same<routes.PostParameters, { id: string; slug: string }>();
  declared<routes.PostParameters | undefined>()(routes.postParameters, { id: '7', slug: 'hello' });
  declared<{ id: '7'; slug: 'hello' } | undefined>()(routes.known, { id: '7', slug: 'hello' });
  expect([routes.elsewhere, routes.route('/:a/:b')('/1'), routes.route('/')('/')]).toStrictEqual([
    undefined,
    undefined,
    {},
  ]);
});

test('a payload becomes camelCase', () => {
  type Expected = {
    orderId: number;
    readonly placedAt: string;
    giftNote?: string | null;
    lineItems: { unitPrice: number; product: { displayName: string } }[];
  };
  wide<payload.Order, Expected>()(payload.order, {
    orderId: 7,
    placedAt: '2026-03-01',
    lineItems: [{ unitPrice: 4.5, product: { displayName: 'green_tea' } }],
  });
});

test('dimensions are computed in the type and in the value', () => {
  check<[0, 1, -2]>()(units.acceleration.dimension, [0, 1, -2]);
  check<[1, 1, -2]>()(units.force.dimension, [1, 1, -2]);
  expect(units.force.amount).toBe(35);
});
