import { useEffect, useState } from '@wordpress/element';
import type { Card } from './cards';

/** The cards that are out of sight follow after the first paint. */
const BATCH = 3;

export function CardList( {
	cards,
	children,
}: {
	cards: Card[];
	children: ( card: Card ) => JSX.Element;
} ): JSX.Element {
	const [ count, setCount ] = useState( BATCH );
	useEffect( () => {
		if ( count < cards.length ) {
			const timer = setTimeout( () => setCount( count + BATCH ), 50 );
			return () => clearTimeout( timer );
		}
	}, [ count, cards.length ] );

	const asked = cards.findIndex(
		( { excerpt } ) => excerpt.cursor !== undefined
	);
	if ( asked >= count ) {
		setCount( asked + 1 );
	}
	return (
		<ul className="kntnt-global-styles-rules">
			{ cards.slice( 0, count ).map( children ) }
		</ul>
	);
}
