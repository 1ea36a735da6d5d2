import {
	Button,
	SelectControl,
	TextControl,
	TextareaControl,
	ToggleControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { request } from '../wordpress/api';
import type { Apply, Settings } from './types';
import { sprintf } from '../wordpress/sprintf';

const SPACING = { __next40pxDefaultSize: true, __nextHasNoMarginBottom: true };

type Edits = Partial< Record< keyof Settings, string | string[] > >;

/** What is typed and not saved outlives a visit to another tab. */
let unsaved: Edits = {};

const RANGES: Partial< Record< keyof Settings, [ number, number ] > > = {
	start_index: [ 0, 1_000_000 ],
	length: [ 1, 32 ],
};

function checkNumbers( edits: Edits ): void {
	const labels: Edits = {
		start_index: __( 'Start index', 'kntnt-global-styles' ),
		length: __( 'Length', 'kntnt-global-styles' ),
	};
	for ( const [ name, [ least, most ] ] of Object.entries( RANGES ) as [
		keyof Settings,
		number[],
	][] ) {
		const typed = edits[ name ];
		if (
			typed !== undefined &&
			! (
				/^\d+$/.test( `${ typed }` ) &&
				+typed >= least! &&
				+typed <= most!
			)
		) {
			throw new Error(
				sprintf(
					/* translators: 1: a setting, such as "Start index", 2, 3: numbers. */
					__(
						'“%1$s” must be a whole number from %2$d to %3$d.',
						'kntnt-global-styles'
					),
					`${ labels[ name ] }`,
					least!,
					most!
				)
			);
		}
	}
}

/** The two switches take effect at once. The fields do when they are saved. */
export function SettingsForm( {
	saved,
	apply,
}: {
	saved: Settings;
	apply: Apply;
} ): JSX.Element {
	const [ edits, showEdits ] = useState( unsaved );
	const setEdits = ( next: Edits ): void => showEdits( ( unsaved = next ) );
	const values = { ...saved, ...edits };
	const save = ( changes: object ): void =>
		apply(
			async () => {
				checkNumbers( changes );
				await request( '/settings', changes );
				unsaved = changes === unsaved ? {} : unsaved;
			},
			__( 'Settings saved.', 'kntnt-global-styles' )
		);

	const field = (
		name: keyof Settings,
		label: string,
		type?: 'number'
	): JSX.Element => (
		<TextControl
			{ ...SPACING }
			dir="ltr"
			type={ type }
			label={ label }
			value={ String( values[ name ] ) }
			onChange={ ( value ) => setEdits( { ...edits, [ name ]: value } ) }
		/>
	);
	const choice = (
		name: keyof Settings,
		label: string,
		options: { value: string; label: string }[]
	): JSX.Element => (
		<SelectControl
			{ ...SPACING }
			label={ label }
			value={ String( values[ name ] ) }
			options={ options }
			onChange={ ( value ) => setEdits( { ...edits, [ name ]: value } ) }
		/>
	);
	const lines = (
		name: 'safelist' | 'exclude',
		label: string,
		help: string
	): JSX.Element => (
		<TextareaControl
			__nextHasNoMarginBottom
			dir="ltr"
			rows={ 3 }
			spellCheck={ false }
			label={ label }
			help={ help }
			value={ [ values[ name ] ].flat().join( '\n' ) }
			onChange={ ( text ) =>
				setEdits( { ...edits, [ name ]: text.split( '\n' ) } )
			}
		/>
	);

	return (
		<form
			className="kntnt-global-styles-optimize__column"
			noValidate
			onSubmit={ ( event ) => {
				event.preventDefault();
				save( edits );
			} }
		>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Drop unused CSS', 'kntnt-global-styles' ) }
				help={ __(
					'A page that needs more gets the full stylesheet.',
					'kntnt-global-styles'
				) }
				checked={ saved.prune }
				onChange={ ( prune ) => save( { prune } ) }
			/>
			{ lines(
				'safelist',
				__( 'Safelist', 'kntnt-global-styles' ),
				__(
					'One a line: a name, prefix-*, /regex/, or menu -> is-open.',
					'kntnt-global-styles'
				)
			) }
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Shorten class names', 'kntnt-global-styles' ) }
				help={ __(
					'Hinted classes only, and only on visitors’ pages. The gain after gzip is small.',
					'kntnt-global-styles'
				) }
				checked={ saved.shorten }
				onChange={ ( shorten ) => save( { shorten } ) }
			/>
			{ saved.shorten && (
				<>
					{ lines(
						'exclude',
						__( 'Never shorten', 'kntnt-global-styles' ),
						__(
							'Written as the safelist, whose names are kept too.',
							'kntnt-global-styles'
						)
					) }
					<div className="kntnt-global-styles-optimize__fields">
						{ choice(
							'strategy',
							__( 'New names', 'kntnt-global-styles' ),
							[
								{
									value: 'minimal',
									label: __(
										'Shortest',
										'kntnt-global-styles'
									),
								},
								{
									value: 'hash',
									label: __(
										'Hashed',
										'kntnt-global-styles'
									),
								},
							]
						) }
						{ values.strategy === 'minimal' ? (
							<>
								{ field(
									'alphabet',
									__( 'Alphabet', 'kntnt-global-styles' )
								) }
								{ field(
									'start_index',
									__( 'Start index', 'kntnt-global-styles' ),
									'number'
								) }
							</>
						) : (
							<>
								{ choice(
									'algorithm',
									__( 'Algorithm', 'kntnt-global-styles' ),
									[
										'md5',
										'sha1',
										'sha256',
										'sha512',
										'xxh128',
									].map( ( value ) => ( {
										value,
										label: value,
									} ) )
								) }
								{ field(
									'length',
									__( 'Length', 'kntnt-global-styles' ),
									'number'
								) }
								{ field(
									'template',
									__( 'Template', 'kntnt-global-styles' )
								) }
							</>
						) }
						{ field(
							'prefix',
							__( 'Prefix', 'kntnt-global-styles' )
						) }
						{ field(
							'suffix',
							__( 'Suffix', 'kntnt-global-styles' )
						) }
					</div>
					<p className="kntnt-global-styles-help">
						{ __(
							'Names that are already given stay until you reset the map.',
							'kntnt-global-styles'
						) }
					</p>
				</>
			) }
			<div>
				<Button __next40pxDefaultSize type="submit" variant="secondary">
					{ __( 'Save settings', 'kntnt-global-styles' ) }
				</Button>
			</div>
		</form>
	);
}
