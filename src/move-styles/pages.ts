import { select } from '@wordpress/data';
import { store } from '../store';
import { request } from '../wordpress/api';
import type { Edit, Entity } from '../wordpress/edited-content';
import { selectCore } from '../wordpress/stores';

/** A page that a move may be tried on. */
export interface Page {
	url: string;
	title: string;
	nonce: string;
	/** What makes a borrowed post show the content. */
	edit?: Edit;
}

const CONTENT_ARGUMENT = 'kntnt-global-styles-content';

/** The page of the post that the editor was opened for, which takes no request to find. */
export function pageOfOpenPost( { id }: Entity ): Page | undefined {
	const marked = select( store ).getSite().markedPage;
	const post = selectCore( 'core/editor' )?.getCurrentPost();
	const asked = marked ? new URL( marked ).searchParams : undefined;
	if ( ! post?.link || asked?.get( CONTENT_ARGUMENT ) !== id ) {
		return undefined;
	}
	// A save may have given the post another address.
	const url = new URL( post.link );
	url.protocol = window.location.protocol;
	for ( const name of [ 'preview', 'kntnt-global-styles-preview' ] ) {
		url.searchParams.set( name, asked.get( name )! );
	}
	return {
		url: url.href,
		title: post.status === 'auto-draft' ? '' : post.title,
		nonce: select( store ).getSite().trialNonce,
	};
}

/** The pages that the server thinks may show an entity, the likeliest first. */
export const likelyPages = ( entity: Entity ): Promise< Page[] > =>
	request< Page[] >( '/trial', entity );
