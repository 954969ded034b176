const MOST_HELD = 200;

/** What `app start` prints. While a terminal app has the screen, problems wait for it to end and notices are dropped. */
export class Log {
  private held: string[] | undefined;

  get holding(): boolean {
    return this.held !== undefined;
  }

  hold(): void {
    this.held ??= [];
  }

  release(): void {
    for (const text of this.held ?? []) console.error(text);
    this.held = undefined;
  }

  notice(text: string): void {
    if (!this.held) console.log(text);
  }

  problem(text: string): void {
    if (!this.held) console.error(text);
    else if (this.held.push(text) > MOST_HELD) this.held.shift();
  }
}
