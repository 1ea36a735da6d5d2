import { downloadBlob } from '@wordpress/blob';
import { DropdownMenu, ExternalLink } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { moreVertical } from '@wordpress/icons';
import { ConfirmDialog } from '../ui/confirm-dialog';
import { remove, request } from '../wordpress/api';
import { FilePicker, readText } from '../ui/file-picker';
import { LongTable } from '../ui/long-table';
import type { Apply, Report } from './types';

/** Each class with its short name or the reason why it has none, and the map's export, import and reset. */
export function NameList( {
	report,
	apply,
}: {
	report: Report;
	apply: Apply;
} ): JSX.Element {
	const picker = useRef< HTMLInputElement >( null );
	const importsReversed = useRef( false );
	const [ isConfirming, setIsConfirming ] = useState( false );
	const replaced = __( 'The map is replaced.', 'kntnt-global-styles' );

	const exportMap = ( reverse: boolean ) => (): void =>
		apply(
			async () => {
				const { json } = await request< { json: string } >(
					`/optimize/map?reverse=${ reverse }`
				);
				downloadBlob(
					reverse ? 'class-map-reversed.json' : 'class-map.json',
					json,
					'application/json'
				);
			},
			__( 'The map is exported.', 'kntnt-global-styles' )
		);

	const pick = ( reverse: boolean ) => (): void => {
		importsReversed.current = reverse;
		picker.current?.click();
	};

	return (
		<>
			<div className="kntnt-global-styles-row">
				<h2>{ __( 'Short names', 'kntnt-global-styles' ) }</h2>
				<ExternalLink href={ report.visitor_url }>
					{ __( 'View as a visitor gets it', 'kntnt-global-styles' ) }
				</ExternalLink>
				<DropdownMenu
					icon={ moreVertical }
					label={ __(
						'Export, import or reset the map',
						'kntnt-global-styles'
					) }
					toggleProps={ { size: 'compact' } }
					popoverProps={ { inline: true, placement: 'bottom-end' } }
					controls={ [
						{
							title: __(
								'Export the map',
								'kntnt-global-styles'
							),
							onClick: exportMap( false ),
						},
						{
							title: __(
								'Export it from short name to class',
								'kntnt-global-styles'
							),
							onClick: exportMap( true ),
						},
						{
							title: __( 'Import a map…', 'kntnt-global-styles' ),
							onClick: pick( false ),
						},
						{
							title: __(
								'Import one from short name to class…',
								'kntnt-global-styles'
							),
							onClick: pick( true ),
						},
						{
							title: __(
								'Reset the map…',
								'kntnt-global-styles'
							),
							onClick: () => setIsConfirming( true ),
						},
					] }
				/>
			</div>
			<FilePicker
				ref={ picker }
				accept=".json,application/json"
				onPick={ ( file ) =>
					apply(
						async () =>
							request( '/optimize/map', {
								json: ( await readText( file ) ).css,
								reverse: importsReversed.current,
							} ),
						replaced
					)
				}
			/>
			<LongTable
				label={ __( 'Short names', 'kntnt-global-styles' ) }
				rows={ report.names }
				head={
					<>
						<th scope="col">
							{ __( 'Class', 'kntnt-global-styles' ) }
						</th>
						<th scope="col">
							{ __(
								'Short name, or why it is kept',
								'kntnt-global-styles'
							) }
						</th>
					</>
				}
			>
				{ ( { name, short, reason } ) => (
					<>
						<th scope="row">
							<bdi dir="ltr">{ name }</bdi>
						</th>
						<td>
							{ short ? (
								<code dir="ltr">{ short }</code>
							) : (
								reason
							) }
						</td>
					</>
				) }
			</LongTable>
			{ isConfirming && (
				<ConfirmDialog
					confirmLabel={ __(
						'Reset the map',
						'kntnt-global-styles'
					) }
					onCancel={ () => setIsConfirming( false ) }
					onConfirm={ () => {
						setIsConfirming( false );
						apply( () => remove( '/optimize/map' ), replaced );
					} }
				>
					{ __(
						'Give every class a new short name?',
						'kntnt-global-styles'
					) }
				</ConfirmDialog>
			) }
		</>
	);
}
