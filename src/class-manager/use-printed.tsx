import { Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { findPrinted, type Printed } from '../real-page/printed-classes';
import { RetryNotice } from '../ui/retry-notice';
import { shortList } from '../ui/short-list';
import { messageOf } from '../wordpress/message-of';
import { sprintf } from '../wordpress/sprintf';
import { request } from '../wordpress/api';

const MOST_NAMED = 30;

export interface Look {
	/** There once some page has been read. */
	classes?: Set< string >;
	isLooking: boolean;
	/** Says what was looked at. */
	status: React.ReactNode;
}

function describe( { read, unread }: Printed ): string {
	const looked = sprintf(
		/* translators: 1: a number of pages, 2: their titles. */
		_n(
			'Looked at %1$d real page for what the site prints: %2$s.',
			'Looked at %1$d real pages for what the site prints: %2$s.',
			read.length,
			'kntnt-global-styles'
		),
		read.length,
		shortList( read, MOST_NAMED )
	);
	/* translators: %s: titles of pages. */
	const failed = __( 'These could not be read: %s.', 'kntnt-global-styles' );
	return unread.length
		? `${ looked } ${ sprintf( failed, shortList( unread, MOST_NAMED ) ) }`
		: looked;
}

/** What the theme's CSS names is printed in some state, such as with an open menu or a full cart. */
async function lookFor(
	names: string[],
	signal: AbortSignal
): Promise< Printed > {
	const [ printed, styled ] = await Promise.all( [
		findPrinted( names, { signal, isThorough: true } ),
		request< string[] >( '/names-in-use', {
			names: names.map( ( name ) => `.${ name }` ),
		} ),
	] );
	styled.forEach( ( name ) => printed.classes.add( name.slice( 1 ) ) );
	return printed;
}

/** Looks for some classes on the site's pages. With none, it looks at nothing. */
export function usePrinted( names: string[] ): Look {
	const key = names.join( ' ' );
	const [ answer, setAnswer ] = useState< {
		key: string;
		printed?: Printed;
		error?: string;
	} >();
	const { printed, error } = answer?.key === key ? answer : {};
	const isLooking = !! key && ! printed && ! error;
	useEffect( () => {
		if ( ! isLooking ) {
			return;
		}
		const leaving = new window.AbortController();
		const { signal } = leaving;
		lookFor( key.split( ' ' ), signal )
			.then(
				( found ) =>
					found.read.length
						? { printed: found }
						: {
								error: __(
									'No page of the site could be read, so it is not known what it prints.',
									'kntnt-global-styles'
								),
							},
				( cause ) => ( { error: messageOf( cause ) } )
			)
			.then(
				( result ) => signal.aborted || setAnswer( { key, ...result } )
			);
		return () => leaving.abort();
	}, [ key, isLooking ] );

	const status = error ? (
		<RetryNotice onRetry={ () => setAnswer( undefined ) }>
			{ error }
		</RetryNotice>
	) : (
		!! key && (
			<p role="status" className="kntnt-global-styles-help">
				{ printed
					? describe( printed )
					: __(
							'Looking at the site’s pages…',
							'kntnt-global-styles'
						) }
				{ isLooking && <Spinner /> }
			</p>
		)
	);
	return { classes: printed?.classes, isLooking, status };
}
