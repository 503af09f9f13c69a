// A payload in camelCase
//
// The server speaks snake_case. One expression renames the keys of the data and of its type, at every depth.
import 'typefold/strict';
import { _1, lazy } from 'typefold';
import type { Apply } from 'typefold';

const camelized = lazy.record.mapKeysDeep(_1, lazy.text.camelCase);

interface OrderPayload {
  order_id: number;
  readonly placed_at: string;
  gift_note?: string | null;
  line_items: { unit_price: number; product: { display_name: string } }[];
}

const payload: OrderPayload = JSON.parse(`{
  "order_id": 7,
  "placed_at": "2026-03-01",
  "line_items": [{ "unit_price": 4.5, "product": { "display_name": "green_tea" } }]
}`);

export type Order = Apply<typeof camelized, OrderPayload>;
export const order = camelized(payload);

export const firstProduct = order.lineItems[0].product.displayName;
