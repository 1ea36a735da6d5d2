import { createContext } from '@wordpress/element';

/** Shows a class in the site preview's style guide. With `isAsked` it opens the guide, and otherwise only follows there. */
export type ShowExample = ( name: string, isAsked: boolean ) => void;

/** It is missing where there is no site preview. */
export const ExampleRequest = createContext< ShowExample | undefined >(
	undefined
);
