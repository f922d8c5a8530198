/** A map that is bounded in size and in age. When it is full, what was set longest ago goes. */
export class Recent<T> {
  readonly #entries = new Map<string, { value: T; until: number }>();

  constructor(
    private readonly size: number,
    private readonly lifeMs = Number.POSITIVE_INFINITY,
  ) {}

  get(key: string): T | undefined {
    const entry = this.#entries.get(key);
    return entry && Date.now() < entry.until ? entry.value : undefined;
  }

  set(key: string, value: T, lifeMs = this.lifeMs): T {
    this.delete(key);
    this.#entries.set(key, { value, until: Date.now() + lifeMs });
    if (this.#entries.size > this.size) this.delete(this.#entries.keys().next().value ?? key);
    return value;
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }
}
