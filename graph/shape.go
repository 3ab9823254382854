package graph

import "github.com/vektah/gqlparser/v2/ast"

// A shape is how deep and how large a query is, with its fragments spread.
type shape struct{ depth, fields int }

func (s *shape) add(other shape) {
	s.depth = max(s.depth, other.depth)
	s.fields = min(s.fields+other.fields, maxFields+1)
}

type measurer struct {
	document  *ast.QueryDocument
	fragments map[string]shape
	// steps bounds the search for repeats.
	steps int
}

func (m *measurer) measure(selections ast.SelectionSet) (total shape) {
	for _, selection := range selections {
		switch s := selection.(type) {
		case *ast.Field:
			inner := m.measure(s.SelectionSet)
			if s.Name == "__schema" || s.Name == "__type" {
				inner.depth -= maxIntrospectionDepth - maxDepth
			}
			total.add(shape{inner.depth + 1, inner.fields + 1})
		case *ast.InlineFragment:
			total.add(m.measure(s.SelectionSet))
		case *ast.FragmentSpread:
			if _, measured := m.fragments[s.Name]; !measured {
				m.fragments[s.Name] = shape{} // Ends a cycle, which validation then refuses.
				if fragment := m.document.Fragments.ForName(s.Name); fragment != nil {
					m.fragments[s.Name] = m.measure(fragment.SelectionSet)
				}
			}
			total.add(m.fragments[s.Name])
		}
	}
	return total
}

// repeatsTooOften reports whether selections that will be merged, or any below them,
// name one field too often. Depth ends a cycle of fragments.
func (m *measurer) repeatsTooOften(sets []ast.SelectionSet, depth int) bool {
	named := map[string][]ast.SelectionSet{}
	spread := map[string]bool{}
	for i := 0; i < len(sets); i++ { // The list grows as fragments are met.
		for _, selection := range sets[i] {
			m.steps++
			switch s := selection.(type) {
			case *ast.Field:
				named[s.Alias] = append(named[s.Alias], s.SelectionSet)
			case *ast.InlineFragment:
				sets = append(sets, s.SelectionSet)
			case *ast.FragmentSpread:
				if fragment := m.document.Fragments.ForName(s.Name); fragment != nil && !spread[s.Name] {
					spread[s.Name] = true
					sets = append(sets, fragment.SelectionSet)
				}
			}
		}
	}
	for _, merged := range named {
		if len(merged) > maxRepeats || m.steps > 10*maxFields || depth > 0 && m.repeatsTooOften(merged, depth-1) {
			return true
		}
	}
	return false
}

// sumOver adds up a measure of the fields that a valid selection asks of one object.
func sumOver(selections ast.SelectionSet, measure func(*ast.Field) int) (total int) {
	for _, selection := range selections {
		switch s := selection.(type) {
		case *ast.Field:
			total += measure(s)
		case *ast.InlineFragment:
			total += sumOver(s.SelectionSet, measure)
		case *ast.FragmentSpread:
			total += sumOver(s.Definition.SelectionSet, measure)
		}
	}
	return total
}
