/** An action that a menu or a notice offers. */
export interface Choice {
  readonly label: string;
  readonly run: () => unknown;
}
