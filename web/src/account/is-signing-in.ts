import { Store } from "../store.ts";

/** Whether the sign-in dialog is open. Any error that says "signed out" can open it. */
export const isSigningIn = new Store<boolean>(false);
