import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { sprintf } from '../wordpress/sprintf';
import type { Card } from './cards';
import { FoldButton } from './fold-button';

/** Each card is an editor, so only the first holds up the click. The others follow after its paint, a few at a time. */
const FIRST = 1;
const BATCH = 3;

interface Props {
	cards: Card[];
	children: ( card: Card ) => JSX.Element;
}

const isAskedFor = ( { excerpt }: Card ): boolean =>
	excerpt.cursor !== undefined;

/** A new `subject` starts the list over. The cards that it shares with the last one keep their editors. */
export function CardList( {
	cards,
	subject,
	children,
}: Props & { subject?: string } ): JSX.Element {
	const [ count, setCount ] = useState( FIRST );
	const [ counted, setCounted ] = useState( subject );
	if ( counted !== subject ) {
		setCounted( subject );
		setCount( FIRST );
	}
	useEffect( () => {
		if ( count < cards.length ) {
			const timer = setTimeout( () => setCount( count + BATCH ), 50 );
			return () => clearTimeout( timer );
		}
	}, [ count, cards.length ] );

	const asked = cards.findIndex( isAskedFor );
	if ( asked >= count ) {
		setCount( asked + 1 );
	}
	return (
		<ul className="kntnt-global-styles-rules">
			{ cards.slice( 0, count ).map( children ) }
		</ul>
	);
}

/** The rules that reach an element by inheritance, folded away until one is asked for. */
export function InheritedCards( {
	cards,
	children,
}: Props ): JSX.Element | null {
	const [ isOpen, setIsOpen ] = useState( false );
	if ( ! isOpen && cards.some( isAskedFor ) ) {
		setIsOpen( true );
	}
	return cards.length ? (
		<>
			<FoldButton isOpen={ isOpen } onChange={ setIsOpen }>
				{ sprintf(
					/* translators: %d: a number of CSS rules. */
					__(
						'Inherited from around it (%d)',
						'kntnt-global-styles'
					),
					cards.length
				) }
			</FoldButton>
			{ isOpen && <CardList cards={ cards }>{ children }</CardList> }
		</>
	) : null;
}
