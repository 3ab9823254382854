package paging

const largestBatch = 1000

// A Source reads a list that is too long to hold: at most so many items, by
// ascending key, from after a key. It returns fewer only at the list's end.
type Source[T any] func(after string, most int) ([]T, error)

// Walk visits the items after a key until visit returns false. It reads in
// batches that start at the given size and grow.
func (s Source[T]) Walk(after string, batch int, key func(T) string, visit func(T) (bool, error)) error {
	for ; ; batch = min(2*batch, largestBatch) {
		items, err := s(after, batch)
		if err != nil {
			return err
		}
		for _, item := range items {
			if more, err := visit(item); !more || err != nil {
				return err
			}
		}
		if len(items) < batch {
			return nil
		}
		after = key(items[len(items)-1])
	}
}

// Sift is Filter for a source.
func Sift[T any](source Source[T], args Args, key func(T) string, keep func(T) (bool, error)) (*Page[T], error) {
	size, after, err := args.Bounds()
	if err != nil {
		return nil, err
	}
	var kept []T
	err = source.Walk(after, size+1, key, func(item T) (bool, error) {
		ok, err := keep(item)
		if ok {
			kept = append(kept, item)
		}
		return len(kept) <= size, err
	})
	if err != nil {
		return nil, err
	}
	return New(kept, size, after, key, func() (int, error) {
		if after == "" && len(kept) <= size {
			return len(kept), nil
		}
		total := 0
		err := source.Walk("", largestBatch, key, func(item T) (bool, error) {
			ok, err := keep(item)
			if ok {
				total++
			}
			return true, err
		})
		return total, err
	}), nil
}
