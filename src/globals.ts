// The overloads are types alone, so this entry is empty at run time.
import '../types/globals';
