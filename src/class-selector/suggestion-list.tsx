import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Suggestion } from '../store/types';

interface Props {
	id: string;
	suggestions: Suggestion[];
	activeIndex: number;
	onPoint: ( suggestion: Suggestion | null ) => void;
	onChoose: ( suggestion: Suggestion ) => void;
	onNearEnd?: () => void;
}

/** The combobox's list. Focus stays in the input, which handles the keys. */
export function SuggestionList( {
	id,
	suggestions,
	activeIndex,
	onPoint,
	onChoose,
	onNearEnd,
}: Props ): JSX.Element {
	const list = useRef< HTMLUListElement >( null );
	useEffect( () => {
		list.current?.children[ activeIndex ]?.scrollIntoView( {
			block: 'nearest',
		} );
	}, [ activeIndex ] );

	return (
		<ul
			ref={ list }
			id={ id }
			role="listbox"
			tabIndex={ -1 }
			aria-label={ __( 'Suggested classes', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-field__list"
			onMouseDown={ ( event ) => event.preventDefault() }
			onScroll={ ( {
				currentTarget: { scrollTop, scrollHeight, clientHeight },
			} ) =>
				scrollHeight - scrollTop < 3 * clientHeight && onNearEnd?.()
			}
			onMouseLeave={ () => onPoint( null ) }
		>
			{ suggestions.map( ( suggestion, index ) => (
				// eslint-disable-next-line jsx-a11y/click-events-have-key-events
				<li
					key={ suggestion.name }
					id={ `${ id }-${ index }` }
					role="option"
					aria-selected={ index === activeIndex }
					onMouseMove={ () => onPoint( suggestion ) }
					onClick={ () => onChoose( suggestion ) }
				>
					<bdi>{ suggestion.name }</bdi>{ ' ' }
					{ suggestion.description && (
						<small>
							<bdi>{ suggestion.description }</bdi>
						</small>
					) }
				</li>
			) ) }
		</ul>
	);
}
