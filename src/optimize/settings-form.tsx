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

const SPACING = { __next40pxDefaultSize: true, __nextHasNoMarginBottom: true };

/** The two switches take effect at once. The fields do when they are saved. */
export function SettingsForm( {
	saved,
	apply,
}: {
	saved: Settings;
	apply: Apply;
} ): JSX.Element {
	const [ edits, setEdits ] = useState<
		Partial< Record< keyof Settings, string | string[] > >
	>( {} );
	const values = { ...saved, ...edits };
	const save = ( changes: object ): void =>
		apply(
			() => request( '/settings', changes ),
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
