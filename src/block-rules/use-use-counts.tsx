import { useCallback, useMemo, useState } from '@wordpress/element';
import { _n } from '@wordpress/i18n';
import { IndexProgress } from '../ui/index-progress';
import { useOpenUses } from '../ui/use-open-uses';
import { request } from '../wordpress/api';
import { sprintf } from '../wordpress/sprintf';

interface UseCounts {
	/** Says how much content an edit of a class's rules reaches, if it is known to reach any. */
	describeUses: ( className: string ) => string;
	/** Completes the index that the counts come from. */
	progress: JSX.Element;
}

export function useUseCounts(): UseCounts {
	const [ rows, setRows ] = useState< { name: string; uses: number }[] >();
	const uses = useMemo(
		() => new Map( rows?.map( ( row ) => [ row.name, row.uses ] ) ),
		[ rows ]
	);
	const load = useCallback( () => {
		// Without the counts, the tab only says less.
		request< typeof rows >( '/classes' ).then( setRows, () => {} );
	}, [] );
	const open = useOpenUses( load );

	function describeUses( className: string ): string {
		const count = rows
			? open.count( className, uses.get( className ) ?? 0 )
			: 0;
		return count
			? sprintf(
					/* translators: %d: a number of posts, templates, widgets and the like. */
					_n(
						'in %d place',
						'in %d places',
						count,
						'kntnt-global-styles'
					),
					count
				)
			: '';
	}
	return { describeUses, progress: <IndexProgress onDone={ load } /> };
}
