/**
 * What a draft asks of the server.
 */
import type { Answer, Clash, News, Stylesheet } from '../store/types';
import { request } from '../wordpress/api';
import type { Base } from './draft';

export type Choice = 'mine' | 'theirs';

export interface Merge {
	css: string;
	clashes: Clash[];
	merged: News;
}

async function exchange( data?: object ): Promise< Answer > {
	const { css, version, ...rest } = await request< Stylesheet & Answer >(
		'/stylesheet',
		data
	);
	return { ...rest, stylesheet: { css, version } };
}

export const fetchStylesheet = (): Promise< Answer > => exchange();

/** If the base has its text, the server merges in what has been published since. */
export const saveStylesheet = ( css: string, base: Base ): Promise< Answer > =>
	exchange( { css, version: base.version, base: base.css } );

/** Stores nothing. The user's side wins the clashes that have no choice. */
export const requestMerge = (
	{ css, base }: { css: string; base: Base },
	theirs: Stylesheet,
	choices?: Choice[]
): Promise< Merge > =>
	request( '/merge', {
		css,
		version: base.version,
		base: base.css,
		theirs: theirs.css,
		choices,
	} );
