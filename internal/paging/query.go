package paging

import (
	"strconv"

	"gorm.io/gorm"
)

// An Order sorts a query by one unique column.
type Order[T any] struct {
	Column     string
	Descending bool
	// Numeric says that the column holds integers, not text.
	Numeric bool
	// Key returns an item's value of the column.
	Key func(T) string
}

// Query returns one page of the rows that a query selects. The query must name
// its model, and have no order or limit of its own.
func Query[T any](query *gorm.DB, args Args, order Order[T]) (*Page[T], error) {
	size, after, err := args.Bounds()
	if err != nil {
		return nil, err
	}
	query = query.Session(&gorm.Session{})
	beyond, sort := " > ?", " ASC"
	if order.Descending {
		beyond, sort = " < ?", " DESC"
	}
	page := query
	if after != "" {
		var key any = after
		if order.Numeric {
			if key, err = strconv.ParseInt(after, 10, 64); err != nil {
				return nil, badCursor()
			}
		}
		page = page.Where(order.Column+beyond, key)
	}
	var rows []T
	if err := page.Order(order.Column + sort).Limit(size + 1).Find(&rows).Error; err != nil {
		return nil, err
	}
	return New(rows, size, after, order.Key, func() (int, error) {
		var total int64
		err := query.Count(&total).Error
		return int(total), err
	}), nil
}
