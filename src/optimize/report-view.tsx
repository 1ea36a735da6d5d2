import { Button, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { remove } from '../wordpress/api';
import { LongTable } from '../ui/long-table';
import { sprintf } from '../wordpress/sprintf';
import { GainView } from './gain-view';
import { NameList } from './name-list';
import type { Apply, Report, Settings } from './types';

export function ReportView( {
	report,
	settings,
	apply,
}: {
	report: Report;
	settings: Settings;
	apply: Apply;
} ): JSX.Element {
	const { served } = report;
	const isInVain = served?.optimized === false;
	const optimized = isInVain
		? __( 'Optimized, but not sent', 'kntnt-global-styles' )
		: __( 'Optimized', 'kntnt-global-styles' );
	const sizes = [
		{
			label: __( 'Full stylesheet', 'kntnt-global-styles' ),
			...report.before,
		},
		{
			label:
				settings.prune || settings.shorten
					? optimized
					: __( 'If unused CSS were dropped', 'kntnt-global-styles' ),
			...report.after,
		},
	];
	return (
		<>
			{ served && (
				<Notice
					status={ served.optimized ? 'info' : 'warning' }
					isDismissible={ false }
				>
					{ served.message }
				</Notice>
			) }
			<LongTable
				label={ __( 'Size', 'kntnt-global-styles' ) }
				rows={ sizes }
				head={
					<>
						<th scope="col">
							{ __( 'Bytes', 'kntnt-global-styles' ) }
						</th>
						<th scope="col">
							{ __( 'Raw', 'kntnt-global-styles' ) }
						</th>
						<th scope="col">
							{ __( 'Gzipped', 'kntnt-global-styles' ) }
						</th>
					</>
				}
			>
				{ ( { label, raw, gzip } ) => (
					<>
						<th scope="row">{ label }</th>
						<td>{ raw.toLocaleString() }</td>
						<td>{ gzip.toLocaleString() }</td>
					</>
				) }
			</LongTable>
			{ ! isInVain && <GainView report={ report } /> }
			{ report.unread.length > 0 && (
				<Notice status="info" isDismissible={ false }>
					{ __(
						'Pages that load one of these keep their real class names, since it cannot be read or loads a style that cannot:',
						'kntnt-global-styles'
					) }
					<ul className="kntnt-global-styles-optimize__unread">
						{ report.unread.map( ( address ) => (
							<li key={ address }>
								<bdi dir="ltr">{ address }</bdi>
							</li>
						) ) }
					</ul>
				</Notice>
			) }
			<div className="kntnt-global-styles-row">
				{ sprintf(
					/* translators: %d: a number of classes. */
					__(
						'Classes learned from page views: %d',
						'kntnt-global-styles'
					),
					report.learned
				) }
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () =>
						apply(
							() => remove( '/optimize/learned' ),
							__(
								'What was learned is forgotten.',
								'kntnt-global-styles'
							)
						)
					}
				>
					{ __( 'Forget what was learned', 'kntnt-global-styles' ) }
				</Button>
			</div>
			{ report.dropped.length > 0 && (
				<details>
					<summary>
						{ sprintf(
							/* translators: %d: a number of selectors. */
							__(
								'Dropped selectors: %d',
								'kntnt-global-styles'
							),
							report.dropped.length
						) }
					</summary>
					<LongTable
						label={ __(
							'Dropped selectors',
							'kntnt-global-styles'
						) }
						rows={ report.dropped }
						head={
							<th scope="col">
								{ __( 'Selector', 'kntnt-global-styles' ) }
							</th>
						}
					>
						{ ( selector ) => (
							<td>
								<bdi dir="ltr">{ selector }</bdi>
							</td>
						) }
					</LongTable>
				</details>
			) }
			{ settings.shorten && (
				<NameList report={ report } apply={ apply } />
			) }
		</>
	);
}
