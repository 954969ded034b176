/** A file that cannot be embedded. The plugin reports it at the line that imports the file. */
export class AssetError extends Error {
  readonly remedy: string;

  constructor(cause: string, remedy: string) {
    super(cause);
    this.remedy = remedy;
  }
}
