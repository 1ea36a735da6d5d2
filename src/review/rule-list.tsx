import { Button, Notice } from '@wordpress/components';
import { __, _n } from '@wordpress/i18n';
import type { Review } from '../store/review-types';
import { shortList } from '../ui/short-list';
import { useShowMore } from '../ui/use-show-more';
import { sprintf } from '../wordpress/sprintf';
import type { RuleChange } from './what-changed';

const MOST_CLASSES = 8;

export function Orphans( {
	orphans,
}: Pick< Review, 'orphans' > ): JSX.Element | null {
	const [ shown, more ] = useShowMore( orphans );
	return orphans.length ? (
		<Notice status="warning" isDismissible={ false }>
			{ shown.map( ( [ name, uses ] ) => (
				<div key={ name }>
					{ sprintf(
						/* translators: 1: a class name, 2: a number of posts, templates and the like. */
						_n(
							'“%1$s” loses its last rule, and is used in %2$d place.',
							'“%1$s” loses its last rule, and is used in %2$d places.',
							uses,
							'kntnt-global-styles'
						),
						name,
						uses
					) }
				</div>
			) ) }
			{ more }
		</Notice>
	) : null;
}

/** The rules that differ. `onShow` leads to one in the text, while that is still the one that was reviewed. */
export function RuleList( {
	rules,
	onShow,
}: {
	rules: RuleChange[];
	onShow?: ( position: number ) => void;
} ): JSX.Element {
	const [ shown, more ] = useShowMore( rules );
	const kinds = {
		added: __( 'Added', 'kntnt-global-styles' ),
		changed: __( 'Changed', 'kntnt-global-styles' ),
		moved: __( 'Moved', 'kntnt-global-styles' ),
		removed: __( 'Removed', 'kntnt-global-styles' ),
	};
	return (
		<>
			<ul
				aria-label={ __( 'What changed', 'kntnt-global-styles' ) }
				tabIndex={ 0 }
				className="kntnt-global-styles-review__rules"
			>
				{ shown.map( ( { kind, label, from, classes }, index ) => {
					const code = <code dir="ltr">{ label }</code>;
					return (
						<li key={ index }>
							{ kinds[ kind ] }{ ' ' }
							{ onShow && from !== undefined ? (
								<Button
									variant="link"
									onClick={ () => onShow( from ) }
								>
									{ code }
								</Button>
							) : (
								code
							) }{ ' ' }
							{ classes.length > 0 && (
								<small>
									{ sprintf(
										/* translators: %s: one or more class names. */
										__(
											'reaches %s',
											'kntnt-global-styles'
										),
										shortList(
											classes.map(
												( name ) => `.${ name }`
											),
											MOST_CLASSES
										)
									) }
								</small>
							) }
						</li>
					);
				} ) }
			</ul>
			{ more }
		</>
	);
}
