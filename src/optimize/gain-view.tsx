import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { LongTable } from '../ui/long-table';
import type { Report } from './types';

const signed = ( bytes: number ): string =>
	bytes.toLocaleString( undefined, { signDisplay: 'exceptZero' } );

/** What a visitor gains once the guard is paid for, and whether that is worth it. */
export function GainView( {
	report: { before, after, gain, advice },
}: {
	report: Report;
} ): JSX.Element {
	const rows: [ string, number ][] = [
		[
			__( 'Smaller stylesheet, once', 'kntnt-global-styles' ),
			before.gzip - after.gzip,
		],
		[ __( 'Guard, on every page', 'kntnt-global-styles' ), -gain.guard ],
		[
			__( 'Guard’s list, at most once', 'kntnt-global-styles' ),
			-gain.list,
		],
		[
			__( 'Net gain over one page view', 'kntnt-global-styles' ),
			gain.one_view,
		],
		[
			__( 'Net gain over five page views', 'kntnt-global-styles' ),
			gain.five_views,
		],
	];
	return (
		<>
			{ advice.map( ( text ) => (
				<Notice key={ text } status="warning" isDismissible={ false }>
					{ text }
				</Notice>
			) ) }
			<LongTable
				label={ __( 'Gain', 'kntnt-global-styles' ) }
				rows={ rows }
				head={
					<>
						<th scope="col">
							{ __( 'A visitor’s gain', 'kntnt-global-styles' ) }
						</th>
						<th scope="col">
							{ __( 'Gzipped', 'kntnt-global-styles' ) }
						</th>
					</>
				}
			>
				{ ( [ label, bytes ] ) => (
					<>
						<th scope="row">{ label }</th>
						<td>
							<bdi>{ signed( bytes ) }</bdi>
						</td>
					</>
				) }
			</LongTable>
		</>
	);
}
