import {
	Button,
	CheckboxControl,
	SearchControl,
	SelectControl,
} from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { LongTable } from '../ui/long-table';
import { sprintf } from '../wordpress/sprintf';
import { arrange, type Filter, type View } from './arrange';
import type { ClassRow } from './types';
import type { Look } from './use-printed';

interface Props {
	rows: ClassRow[];
	view: View;
	isIndexed: boolean;
	/** At the site's pages, for the classes that no content uses. */
	look: Look;
	ticked: Set< string >;
	onTick: ( ticked: Set< string > ) => void;
	onChangeView: ( view: View ) => void;
	onOpen: ( name: string ) => void;
	onDelete: ( names: string[] ) => void;
	onExport: ( names: string[] ) => void;
	/** Shown above the table, in its scrolling area. */
	children: React.ReactNode;
}

export function ClassTable( {
	rows,
	view,
	isIndexed,
	look,
	ticked,
	onTick,
	onChangeView,
	onOpen,
	onDelete,
	onExport,
	children,
}: Props ): JSX.Element {
	const shown = useMemo(
		() => arrange( rows, view, isIndexed, look.classes ),
		[ rows, view, isIndexed, look.classes ]
	);

	const names = shown.map( ( { name } ) => name );
	// A tick holds also while a search hides its row.
	const chosenRows = rows.filter( ( { name } ) => ticked.has( name ) );
	const chosen = chosenRows.map( ( { name } ) => name );
	const areUnused = isIndexed && chosenRows.every( ( { uses } ) => ! uses );
	const hasGroups =
		view.sort === 'name' && shown.some( ( { group } ) => group );

	function tick( some: string[], isTicked: boolean ): void {
		const next = new Set( chosen );
		some.forEach( ( name ) =>
			isTicked ? next.add( name ) : next.delete( name )
		);
		onTick( next );
	}

	function sortable( sort: View[ 'sort' ], label: string ): JSX.Element {
		const isSorted = view.sort === sort;
		const [ order, arrow ] = view.isDescending
			? ( [ 'descending', '↓' ] as const )
			: ( [ 'ascending', '↑' ] as const );
		return (
			<th scope="col" aria-sort={ isSorted ? order : undefined }>
				<Button
					size="small"
					onClick={ () =>
						onChangeView( {
							...view,
							sort,
							isDescending: isSorted
								? ! view.isDescending
								: sort === 'uses',
						} )
					}
				>
					{ label }
					<span aria-hidden>&nbsp;{ isSorted && arrow }</span>
				</Button>
			</th>
		);
	}

	return (
		<>
			<div className="kntnt-global-styles-row is-form">
				<SearchControl
					__nextHasNoMarginBottom
					label={ __( 'Search classes', 'kntnt-global-styles' ) }
					value={ view.search }
					onChange={ ( search ) =>
						onChangeView( { ...view, search } )
					}
				/>
				<SelectControl< Filter >
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					hideLabelFromVision
					label={ __( 'Show', 'kntnt-global-styles' ) }
					value={ view.filter }
					options={ [
						{
							value: 'all',
							label: __( 'All classes', 'kntnt-global-styles' ),
						},
						{
							value: 'unused',
							label: __(
								'Defined, never used',
								'kntnt-global-styles'
							),
						},
						{
							value: 'undefined',
							label: __(
								'Used, never defined',
								'kntnt-global-styles'
							),
						},
					] }
					onChange={ ( filter ) =>
						onChangeView( { ...view, filter } )
					}
				/>
				{ chosen.length > 0 && (
					<Button
						__next40pxDefaultSize
						variant="secondary"
						onClick={ () => onExport( chosen ) }
					>
						{ sprintf(
							/* translators: %d: a number of classes. */
							__( 'Export selected (%d)', 'kntnt-global-styles' ),
							chosen.length
						) }
					</Button>
				) }
				{ chosen.length > 0 && areUnused && (
					<Button
						__next40pxDefaultSize
						isDestructive
						variant="secondary"
						onClick={ () => onDelete( chosen ) }
					>
						{ sprintf(
							/* translators: %d: a number of classes. */
							__( 'Delete selected (%d)', 'kntnt-global-styles' ),
							chosen.length
						) }
					</Button>
				) }
			</div>
			<div className="kntnt-global-styles-scroll">
				{ children }
				{ view.filter === 'unused' && look.status }
				<LongTable
					label={ __( 'Classes', 'kntnt-global-styles' ) }
					rows={ shown }
					headingOf={
						hasGroups
							? ( { group } ) =>
									group ??
									__( 'Other classes', 'kntnt-global-styles' )
							: undefined
					}
					head={
						<>
							<td className="kntnt-global-styles-tick">
								{ names.length > 0 && (
									<CheckboxControl
										__nextHasNoMarginBottom
										aria-label={ __(
											'Select all classes in the list',
											'kntnt-global-styles'
										) }
										checked={ names.every( ( name ) =>
											ticked.has( name )
										) }
										onChange={ ( isTicked ) =>
											tick( names, isTicked )
										}
									/>
								) }
							</td>
							{ sortable(
								'name',
								__( 'Class', 'kntnt-global-styles' )
							) }
							<th scope="col">
								{ __( 'Description', 'kntnt-global-styles' ) }
							</th>
							<th scope="col">
								{ __( 'Defined', 'kntnt-global-styles' ) }
							</th>
							{ sortable(
								'uses',
								__( 'Uses', 'kntnt-global-styles' )
							) }
						</>
					}
				>
					{ ( { name, description, defined, uses } ) => (
						<>
							<td>
								<CheckboxControl
									__nextHasNoMarginBottom
									aria-label={ sprintf(
										/* translators: %s: a class name. */
										__(
											'Select %s',
											'kntnt-global-styles'
										),
										name
									) }
									checked={ ticked.has( name ) }
									onChange={ ( isTicked ) =>
										tick( [ name ], isTicked )
									}
								/>
							</td>
							<th scope="row">
								<Button
									variant="link"
									onClick={ () => onOpen( name ) }
								>
									<bdi dir="ltr">{ name }</bdi>
								</Button>
							</th>
							<td>
								<bdi>{ description }</bdi>
							</td>
							<td>
								{ defined
									? __( 'Yes', 'kntnt-global-styles' )
									: __( 'No', 'kntnt-global-styles' ) }
							</td>
							<td>
								{ uses || isIndexed
									? uses
									: __(
											'Not known yet',
											'kntnt-global-styles'
										) }
							</td>
						</>
					) }
				</LongTable>
				<p role="status">
					{ ! shown.length &&
						! look.isLooking &&
						__( 'No classes to show.', 'kntnt-global-styles' ) }
				</p>
			</div>
		</>
	);
}
