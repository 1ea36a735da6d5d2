import { select } from '@wordpress/data';
import { store } from '../store';
import { rebaseUrls } from '../css/rebase-urls';
import { request } from '../wordpress/api';
import { fileUrl } from '../store/file-url';
import { mayHaveTokens } from '../store/may-have-tokens';

/** A text as visitors would get it, ready for a `<style>`. The server is asked only where it does more than minify. */
export async function asPublished( text: string ): Promise< string > {
	const own = select( store );
	const { css } =
		own.isFiltered() || mayHaveTokens( select ) || text.includes( '@token' )
			? await request< { css: string } >( '/minimize', { css: text } )
			: { css: text };
	return rebaseUrls( css.replace( /^\uFEFF/, '' ), fileUrl() );
}
