import { Notice } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Meter, type Progress } from '../ui/index-progress';
import { request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import type { Mention } from './types';

interface Step extends Progress {
	items: Mention[];
	hidden: Record< string, number >;
	next: string | null;
}

export interface Mentions {
	items: Mention[];
	/** A name for each place that the user may not see. */
	hidden: string[];
	isComplete: boolean;
	isSearching: boolean;
	/** The progress or an error, while the search is not complete. */
	status: React.ReactNode;
}

interface Found
	extends Progress, Pick< Mentions, 'items' | 'hidden' | 'isComplete' > {
	error?: string;
}

/** They go in a URL, whose length servers limit. */
const NAMES_AT_ONCE = 80;

const NOTHING: Found = {
	items: [],
	hidden: [],
	done: 0,
	total: 0,
	isComplete: false,
};

const withStep = ( found: Found, step: Step ): Found => ( {
	...found,
	items: found.items.concat( step.items ),
	hidden: found.hidden.concat(
		Object.entries( step.hidden ).flatMap( ( [ name, count ] ) =>
			Array< string >( count ).fill( name )
		)
	),
	done: step.done,
	total: step.total,
} );

/**
 * Searches the site for classes, and gives what is found so far.
 *
 * @param names Parted by spaces.
 * @param to    The name that they are to get.
 */
export function useMentions( names: string, to = '' ): Mentions {
	const [ found, setFound ] = useState( NOTHING );
	const [ round, setRound ] = useState( 0 );

	useEffect( () => {
		let isWanted = true;
		let sum = NOTHING;
		const show = ( next: Found ): void => {
			sum = next;
			if ( isWanted ) {
				setFound( next );
			}
		};
		async function search(): Promise< void > {
			const waiting = names.split( ' ' );
			while ( isWanted && waiting.length ) {
				const some = waiting.splice( 0, NAMES_AT_ONCE ).join( ' ' );
				for (
					let after: string | null = '';
					isWanted && after !== null;
				) {
					const step: Step = await request< Step >(
						`/mentions?${ new URLSearchParams( { names: some, to, after } ) }`
					);
					after = step.next;
					show( {
						...withStep( sum, step ),
						isComplete: after === null && ! waiting.length,
					} );
				}
			}
		}
		show( NOTHING );
		search().catch( ( error ) =>
			show( { ...sum, error: messageOf( error ) } )
		);
		return () => {
			isWanted = false;
		};
	}, [ names, to, round ] );

	const { error, done, total, ...mentions } = found;
	const isSearching = ! error && ! found.isComplete;
	const retry = {
		label: __( 'Try again', 'kntnt-global-styles' ),
		onClick: () => setRound( round + 1 ),
	};
	const status = error ? (
		<Notice status="error" isDismissible={ false } actions={ [ retry ] }>
			{ __(
				'The search stopped, so places may be missing.',
				'kntnt-global-styles'
			) }{ ' ' }
			{ error }
		</Notice>
	) : (
		isSearching && (
			<Meter
				done={ done }
				total={ total }
				label={ __( 'Searching', 'kntnt-global-styles' ) }
			/>
		)
	);
	return { ...mentions, isSearching, status };
}
