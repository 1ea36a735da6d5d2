import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Suggestion } from '../store/types';
import { HighlightedClass } from './highlighted-class';

interface Props {
	id: string;
	suggestions: Suggestion[];
	activeIndex: number;
	onPoint: ( suggestion: Suggestion | null ) => void;
	onChoose: ( suggestion: Suggestion ) => void;
	onNearEnd?: () => void;
}

/** The combobox's list. Focus stays in the input, which handles the keys. */
function List( {
	id,
	suggestions,
	activeIndex,
	onPoint,
	onChoose,
	onNearEnd,
}: Props ): JSX.Element {
	const list = useRef< HTMLDivElement >( null );
	useEffect( () => {
		list.current
			?.querySelector( '[aria-selected="true"]' )
			?.scrollIntoView( {
				block: 'nearest',
			} );
	}, [ activeIndex ] );

	// The field may be at the foot of the window.
	useEffect( () => {
		list.current?.parentElement?.scrollIntoView( { block: 'nearest' } );
	}, [ suggestions.length ] );

	const renderOption = (
		suggestion: Suggestion,
		index: number
	): JSX.Element => (
		// eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus
		<div
			key={ suggestion.name }
			id={ `${ id }-${ index }` }
			role="option"
			aria-selected={ index === activeIndex }
			onMouseMove={ () => onPoint( suggestion ) }
			onClick={ () => onChoose( suggestion ) }
		>
			<bdi dir="ltr">{ suggestion.name }</bdi>{ ' ' }
			{ suggestion.description && (
				<small>
					<bdi>{ suggestion.description }</bdi>
				</small>
			) }
		</div>
	);

	function renderGroup( group?: string ): React.ReactNode {
		const options = suggestions.map(
			( each, index ) =>
				each.group === group && renderOption( each, index )
		);
		return group ? (
			<div key={ group } role="group" aria-label={ group }>
				<b aria-hidden>{ group }</b>
				{ options }
			</div>
		) : (
			options
		);
	}

	return (
		<div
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
			{ [ ...new Set( suggestions.map( ( { group } ) => group ) ) ].map(
				renderGroup
			) }
		</div>
	);
}

/** The list, and what the suggestion that is lit does. `id` is the field's. */
export default function SuggestionList( {
	id,
	clientIds,
	...list
}: Props & { clientIds: string[] } ): JSX.Element {
	return (
		<>
			{ list.suggestions.length > 0 && (
				<List id={ `${ id }-list` } { ...list } />
			) }
			<HighlightedClass
				id={ `${ id }-rule` }
				name={ list.suggestions[ list.activeIndex ]?.name }
				clientIds={ clientIds }
			/>
		</>
	);
}
