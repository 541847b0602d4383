import { z } from 'zod';
import { badInput } from '../model/errors.ts';
import { AMOUNT, TARIFF_FIELDS } from '../model/fields.ts';
import { sum } from '../model/numbers.ts';
import type { PricingPlan } from '../model/price.ts';
import type { Tariff } from '../model/scenario.ts';
import { parseWith } from '../model/validation.ts';
import { checkFileSize } from './input-file.ts';
import { parseJson } from './json.ts';
import { decodeText } from './text.ts';

const MAX_BYTES = 20 * 2 ** 20;
const CAPS: Record<number, 'hourCap' | 'dayCap' | undefined> = { 60: 'hourCap', 1440: 'dayCap' };

/** Before GBFS 3 a price may be written as text, and feeds write other numbers so too. */
function numeric(range: z.ZodNumber): z.ZodType<number> {
  const isDigits = (value: unknown): boolean =>
    typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value);
  return z.preprocess((value) => (isDigits(value) ? Number(value) : value), range);
}

const signed = numeric(z.number().min(-1e6).max(1e6));
const amount = numeric(
  z
    .number()
    .min(0)
    .max(AMOUNT.max ?? Infinity),
);
const segment = z.object({ start: amount, rate: signed, interval: amount, end: amount.nullish() });

const planSchema = z.object({
  plan_id: z.union([z.string(), z.number()]).nullish(),
  name: z.union([z.string(), z.array(z.object({ text: z.string() }))]).nullish(),
  currency: z.string().nullish(),
  price: amount,
  is_taxable: z.unknown().optional(),
  surge_pricing: z.unknown().optional(),
  reservation_price_per_min: amount.nullish(),
  reservation_price_flat_rate: amount.nullish(),
  per_km_pricing: z.array(segment).nullish(),
  per_min_pricing: z.array(segment).nullish(),
  fare_capping: z.object({ duration: amount, price: amount }).nullish(),
});

const feedSchema = z.object({ data: z.object({ plans: z.array(planSchema).min(1) }) });

type Segment = z.output<typeof segment>;
type FeedPlan = z.output<typeof planSchema>;

const tidy = (value: number): number => Number(value.toPrecision(12));
const isSet = (flag: unknown): boolean => ['true', '1'].includes(String(flag));

function describeSegment({ start, rate, interval, end }: Segment, unit: string): string {
  const charge = interval === 0 ? `${rate} once` : `${rate} for every ${interval} ${unit}`;
  return `${charge} from ${start}${end ? ` to ${end}` : ''} ${unit}`;
}

/** Segments add up. The model has one rate, so it takes the first to apply, for the whole trip. */
function readSegments(
  segments: Segment[],
  unit: string,
): { once: number; perUnit: number; interval?: number; left: string[] } {
  const once = segments.filter(
    ({ start, interval, rate }) => start === 0 && interval === 0 && rate >= 0,
  );
  const rates = segments.filter(({ interval, rate }) => interval > 0 && rate > 0);
  const firstStart = Math.min(...rates.map(({ start }) => start));
  const taken = rates.filter(({ start }) => start === firstStart);
  const left = segments.flatMap((one) => {
    if (once.includes(one) || one.rate === 0) return [];
    if (!taken.includes(one)) return [`The charge of ${describeSegment(one, unit)} is left out.`];
    const isThroughout = one.start === 0 && !one.end;
    return isThroughout
      ? []
      : [`The charge of ${describeSegment(one, unit)} is applied to the whole trip.`];
  });
  const intervals = new Set(taken.map(({ interval }) => interval));
  if (intervals.size > 1)
    left.push(`Charges in steps of ${[...intervals].join(' and ')} ${unit} are merged into one.`);
  return {
    once: sum(once.map(({ rate }) => rate)),
    perUnit: sum(taken.map(({ rate, interval }) => rate / interval)),
    interval: taken.length > 0 ? Math.min(...intervals) : undefined,
    left,
  };
}

function toPricingPlan(plan: FeedPlan, index: number): PricingPlan {
  const distance = readSegments(plan.per_km_pricing ?? [], 'km');
  const time = readSegments(plan.per_min_pricing ?? [], 'min');
  const tariff: Tariff = {
    pricePerKm: tidy(distance.perUnit),
    pricePerHour: tidy(60 * time.perUnit),
  };
  const left = [...distance.left, ...time.left];

  const unlockFee = tidy(plan.price + distance.once + time.once);
  if (unlockFee > 0) tariff.unlockFee = unlockFee;
  if (unlockFee > 0 && distance.perUnit + time.perUnit === 0) {
    left.push(
      `The plan has no rate, so its price of ${unlockFee} is charged for each trip. A pass or subscription cannot be stated.`,
    );
  }
  if (distance.interval)
    left.push(`Distance is billed exactly, not in steps of ${distance.interval} km.`);
  if (time.interval && time.interval <= TARIFF_FIELDS.billingMinutes.range.max)
    tariff.billingMinutes = time.interval;
  else if (time.interval)
    left.push(`Time is billed exactly, not in steps of ${time.interval} min.`);

  if (plan.fare_capping) {
    const { duration, price } = plan.fare_capping;
    const cap = CAPS[duration];
    if (cap) tariff[cap] = price;
    const fate = cap ? 'limits only the charge for time, not the whole fare' : 'is left out';
    left.push(`The cap of ${price} for ${duration} min ${fate}.`);
  }
  if (plan.reservation_price_per_min || plan.reservation_price_flat_rate)
    left.push('The price of reserving a car is left out.');
  if (isSet(plan.surge_pricing))
    left.push('These are surge prices, and are applied to the whole day.');
  if (isSet(plan.is_taxable)) left.push('Tax is added to these prices, and is left out.');

  const name = Array.isArray(plan.name) ? plan.name[0]?.text : plan.name;
  return {
    name: name?.trim() || String(plan.plan_id ?? `Plan ${index + 1}`),
    currency: plan.currency?.trim() ?? '',
    tariff,
    notCarriedOver: left,
  };
}

/** Each plan of a GBFS `system_pricing_plans` file, versions 1 to 3. */
export function readPricingPlans({
  name,
  bytes,
}: {
  name: string;
  bytes: Uint8Array;
}): PricingPlan[] {
  checkFileSize(name, bytes.length, MAX_BYTES);
  const feed = parseJson(decodeText(bytes), name);
  if ((feed as { data?: { plans?: unknown } } | null)?.data?.plans === undefined) {
    throw badInput(
      `${name} has no "data.plans". Choose the system_pricing_plans file of a GBFS feed.`,
    );
  }
  return parseWith(feedSchema, feed, name).data.plans.map(toPricingPlan);
}
