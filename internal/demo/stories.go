package demo

func (s *stage) stories() {}
