echo "y: $1"
