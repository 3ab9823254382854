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
	// Owner, if set, narrows the query to one value of a column. Use it in place of
	// a condition for a list that may be much of its table, with an index on both.
	Owner Owner
}

// An Owner is a column, and the value that all the rows of a list have in it.
type Owner struct{ Column, Value string }

// from orders a query, and starts it after a key unless that is nil.
func (o Order[T]) from(query *gorm.DB, key any) *gorm.DB {
	beyond, short, sort := " > ", " <= ", " ASC"
	if o.Descending {
		beyond, short, sort = " < ", " >= ", " DESC"
	}
	owner := o.Owner
	switch {
	case owner.Column == "" && key != nil:
		return query.Where(o.Column+beyond+"?", key).Order(o.Column + sort)
	case owner.Column == "":
		return query.Order(o.Column + sort)
	// Told that the owner is a constant, PostgreSQL would walk the primary key through
	// everyone else's rows, expecting to meet a large owner's soon. A range rules that out.
	case key != nil:
		query = query.Where("("+owner.Column+", "+o.Column+")"+beyond+"(?, ?) AND "+owner.Column+short+"?", owner.Value, key, owner.Value)
	default:
		query = query.Where(owner.Column+" BETWEEN ? AND ?", owner.Value, owner.Value)
	}
	return query.Order(owner.Column + sort + ", " + o.Column + sort)
}

// Query returns one page of the rows that a query selects. The query must name
// its model, and have no order or limit of its own.
func Query[T any](query *gorm.DB, args Args, order Order[T]) (*Page[T], error) {
	size, after, err := args.Bounds()
	if err != nil {
		return nil, err
	}
	query = query.Session(&gorm.Session{})
	var key any
	switch {
	case after == "":
	case order.Numeric:
		key, err = strconv.ParseInt(after, 10, 64)
		if err != nil {
			return nil, badCursor()
		}
	default:
		key = after
	}
	var rows []T
	if err := order.from(query, key).Limit(size + 1).Find(&rows).Error; err != nil {
		return nil, err
	}
	return New(rows, size, after, order.Key, func() (int, error) {
		var total int64
		counted := query
		if order.Owner.Column != "" {
			counted = query.Where(order.Owner.Column+" = ?", order.Owner.Value)
		}
		err := counted.Count(&total).Error
		return int(total), err
	}), nil
}
